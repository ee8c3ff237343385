-- Versions of drafts, and hand-ins that failed.

-- Which page wrote it, by the random id that a page takes when it loads, and after how many edits there.
-- A form without a script has no id.
ALTER TABLE draft ADD COLUMN page_id VARCHAR DEFAULT '' NOT NULL;
ALTER TABLE draft ADD COLUMN page_edits BIGINT DEFAULT 0 NOT NULL;

-- The page and edit of a variant's submissions, so that a slow draft cannot bring back older text.
CREATE TABLE submitted_edit (
  variant_id BIGINT NOT NULL REFERENCES variant (id) ON DELETE CASCADE,
  page_id    VARCHAR NOT NULL,
  page_edits BIGINT NOT NULL,
  PRIMARY KEY (variant_id, page_id)
);

-- Text that disagrees with a part's draft or answer. It is kept until the student chooses, and is never handed in.
CREATE TABLE other_draft (
  variant_id BIGINT NOT NULL REFERENCES variant (id) ON DELETE CASCADE,
  part_id    VARCHAR NOT NULL,
  ordinal    INTEGER NOT NULL,
  typed      VARCHAR NOT NULL,
  saved_at   TIMESTAMP WITH TIME ZONE NOT NULL,
  page_id    VARCHAR NOT NULL,
  page_edits BIGINT NOT NULL,
  PRIMARY KEY (variant_id, part_id, ordinal)
);

-- A variant whose drafts could not be graded when its exam ended. It is tried again until they can.
CREATE TABLE failed_hand_in (
  variant_id BIGINT PRIMARY KEY REFERENCES variant (id) ON DELETE CASCADE,
  failed_at  TIMESTAMP WITH TIME ZONE NOT NULL
);
