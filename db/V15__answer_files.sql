-- Files that students upload as answers. A draft or an answer names each of its files in a line of its text.

CREATE TABLE answer_file (
  id          VARCHAR PRIMARY KEY, -- random
  variant_id  BIGINT NOT NULL REFERENCES variant (id),
  part_id     VARCHAR NOT NULL,
  name        VARCHAR NOT NULL,
  size        BIGINT NOT NULL,
  format      VARCHAR NOT NULL,    -- told from its first bytes
  digest      VARCHAR,             -- SHA-256, in hexadecimal; null until the file is whole and has been accepted
  received_at TIMESTAMP WITH TIME ZONE NOT NULL
);
CREATE INDEX answer_file_by_variant ON answer_file (variant_id);

-- Small rows, so that no query, transaction or backup holds a whole file in memory.
CREATE TABLE answer_file_chunk (
  file_id VARCHAR NOT NULL REFERENCES answer_file (id),
  ordinal INTEGER NOT NULL, -- from 0
  content BYTEA NOT NULL,
  PRIMARY KEY (file_id, ordinal)
);
