-- A person as a learning management system or a sign-in provider knows them.
CREATE TABLE outside_identity (
    issuer    VARCHAR NOT NULL,
    client_id VARCHAR NOT NULL,
    subject   VARCHAR NOT NULL,
    person_id BIGINT NOT NULL REFERENCES person (id),
    PRIMARY KEY (issuer, client_id, subject)
);
CREATE INDEX outside_identity_person ON outside_identity (person_id);
