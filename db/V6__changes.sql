-- What keeps forms safe to send twice or stale, and the outbox.

-- Counts the edits that staff make to a course. A staff page carries the count at which it was shown.
CREATE TABLE course_version (
    course_id BIGINT PRIMARY KEY REFERENCES course (id) ON DELETE CASCADE,
    version   BIGINT NOT NULL
);

-- The latest edit of each thing that a form can overwrite.
CREATE TABLE last_edit (
    course_id BIGINT NOT NULL REFERENCES course (id) ON DELETE CASCADE,
    subject   VARCHAR NOT NULL, -- 'assignment 7 settings', or the path of a form
    version   BIGINT NOT NULL,
    editor_id BIGINT NOT NULL REFERENCES person (id),
    PRIMARY KEY (course_id, subject)
);

-- A form that is being handled or has taken effect, so that a second copy gets the reply of the first.
CREATE TABLE sent_form (
    digest   VARCHAR PRIMARY KEY, -- of the sender, the address, the page's random id and the fields
    path     VARCHAR NOT NULL,
    sent_at  TIMESTAMP WITH TIME ZONE NOT NULL,
    location VARCHAR,             -- where the reply led; null while the form is being handled
    notice   VARCHAR
);
CREATE INDEX sent_form_by_path ON sent_form (path);

-- Who last imported the file. Null if it came with the course, or was imported before this was recorded.
ALTER TABLE folder_baseline ADD COLUMN importer_id BIGINT;
ALTER TABLE folder_baseline ADD FOREIGN KEY (importer_id) REFERENCES person (id);

-- Messages for other systems. Each is written in the transaction of its cause, and deleted once it is delivered.
CREATE TABLE outbox (
    topic         VARCHAR NOT NULL,
    subject       VARCHAR NOT NULL, -- a newer message on the same topic and subject replaces this one
    course_id     BIGINT,
    body          VARCHAR NOT NULL,
    due_at        TIMESTAMP WITH TIME ZONE, -- null if the receiver refused it
    failures      INTEGER NOT NULL,
    fault         VARCHAR NOT NULL,         -- why the last delivery failed, or empty
    claim         VARCHAR,                  -- names the delivery that is under way
    claimed_until TIMESTAMP WITH TIME ZONE,
    replaced      BOOLEAN NOT NULL,         -- whether a newer message came during that delivery
    unread_since  TIMESTAMP WITH TIME ZONE, -- when it was first found to have no receiver
    PRIMARY KEY (topic, subject)
);
