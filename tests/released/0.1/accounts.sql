BEGIN TRANSACTION;
CREATE TABLE accounts (
        name TEXT PRIMARY KEY COLLATE NOCASE, role TEXT NOT NULL, hash TEXT NOT NULL
    );
INSERT INTO "accounts" VALUES('admin','administrator','scrypt:32768:8:1$x5Wxvo0ZiUWnLEaK$28eb347b72f605a8ca924c4216ce805f0c9cfd4db64952eb662776f322a7ec7f3185f8a73ae764b53b487636499fd2a3f3d340da1698ee32f6fadb42f5dc4cf2');
INSERT INTO "accounts" VALUES('a1','annotator','scrypt:32768:8:1$JYfW5sFjyL3WYdR3$6e3a7680af86138a1e84c85ace126a1e4191f694930947b94890f5982c2c8aad8c4fa1b4a7368200aa3ecd1750e102df375ddb20f2b6b96f9b32c623ca41d3b0');
CREATE TABLE assignments (
        id INTEGER PRIMARY KEY,
        account TEXT NOT NULL COLLATE NOCASE REFERENCES accounts ON DELETE CASCADE,
        file TEXT NOT NULL,
        first TEXT,
        last TEXT
    );
INSERT INTO "assignments" VALUES(1,'a1','corpus.xml','i2',NULL);
CREATE TABLE sessions (
        digest TEXT PRIMARY KEY,
        account TEXT NOT NULL COLLATE NOCASE REFERENCES accounts ON DELETE CASCADE,
        time REAL NOT NULL
    );
COMMIT;
PRAGMA user_version = 1;
