-- Mail, verified addresses, second factors and single sign-on.

-- Whether the account's holder has shown that they read the mail of its address.
ALTER TABLE person ADD COLUMN email_verified BOOLEAN DEFAULT FALSE NOT NULL;

-- Whether the link went to the person's address, so that using it verifies the address.
ALTER TABLE one_time_link ADD COLUMN mailed BOOLEAN DEFAULT FALSE NOT NULL;

-- A kind of mail that a person has turned on or off. Without a row, the kind's default holds.
CREATE TABLE mail_preference (
    person_id BIGINT NOT NULL REFERENCES person (id),
    kind      VARCHAR NOT NULL,
    wanted    BOOLEAN NOT NULL,
    PRIMARY KEY (person_id, kind)
);

-- A mail that was queued lately, so that it is not queued again.
CREATE TABLE recent_mail (
    person_id  BIGINT NOT NULL REFERENCES person (id),
    occasion   VARCHAR NOT NULL,
    expires_at TIMESTAMP WITH TIME ZONE NOT NULL,
    PRIMARY KEY (person_id, occasion)
);

-- Marks that a student could not see at the last look, so that their release is noticed.
CREATE TABLE awaited_marks (
    course_id  BIGINT NOT NULL REFERENCES course (id) ON DELETE CASCADE,
    column_key VARCHAR NOT NULL, -- 'a7' for an assignment, 'c2' for a typed column
    person_id  BIGINT NOT NULL REFERENCES person (id),
    PRIMARY KEY (course_id, column_key, person_id)
);

-- The key of an authenticator app.
CREATE TABLE second_factor (
    person_id BIGINT PRIMARY KEY REFERENCES person (id),
    secret    VARCHAR NOT NULL,
    last_step BIGINT NOT NULL -- the 30-second step of the last code that was accepted
);

CREATE TABLE recovery_code (
    person_id BIGINT NOT NULL REFERENCES person (id),
    code_hash VARCHAR NOT NULL,
    PRIMARY KEY (person_id, code_hash)
);

-- A sign-in that has passed its first check and needs another.
CREATE TABLE pending_sign_in (
    token_hash    VARCHAR PRIMARY KEY,
    person_id     BIGINT NOT NULL REFERENCES person (id),
    proof         VARCHAR NOT NULL,
    factor_passed BOOLEAN NOT NULL,
    code_hash     VARCHAR, -- of the code that was mailed
    expires_at    TIMESTAMP WITH TIME ZONE NOT NULL
);

-- A browser that was sent to the OpenID provider and has not come back.
CREATE TABLE provider_attempt (
    state_hash   VARCHAR PRIMARY KEY,
    browser_hash VARCHAR NOT NULL,
    nonce        VARCHAR NOT NULL,
    verifier     VARCHAR NOT NULL,
    next_page    VARCHAR NOT NULL,
    person_id    BIGINT REFERENCES person (id), -- the account to link, or null for a sign-in
    expires_at   TIMESTAMP WITH TIME ZONE NOT NULL
);
