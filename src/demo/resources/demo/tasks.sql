CREATE TABLE tasks (
  id BIGINT PRIMARY KEY,
  parent_id BIGINT,
  name VARCHAR(40) NOT NULL,
  assignee VARCHAR(20) NOT NULL,
  hours INT NOT NULL
);

-- Generated data: 100,000 projects. Every other one has three phases, and the first phase of every tenth has four steps.
INSERT INTO tasks
SELECT x, NULL,
  ARRAY['Harbour', 'Library', 'Market', 'Museum', 'School', 'Station', 'Theatre'][MOD(x * 3, 7) + 1] || ' ' || x,
  ARRAY['North', 'East', 'South', 'West'][MOD(x, 4) + 1], 200 + MOD(x * 7919, 797)
FROM SYSTEM_RANGE(1, 100000);

INSERT INTO tasks
SELECT 1000000 + x, x / 3 * 2 + 1, ARRAY['Design', 'Build', 'Hand over'][MOD(x, 3) + 1],
  ARRAY['North', 'East', 'South', 'West'][MOD(x, 4) + 1], 20 + MOD(x * 31, 43)
FROM SYSTEM_RANGE(0, 149999);

INSERT INTO tasks
SELECT 2000000 + x, 1000000 + x / 4 * 15, ARRAY['Survey', 'Sketch', 'Review', 'Permit'][MOD(x, 4) + 1],
  ARRAY['North', 'East', 'South', 'West'][MOD(x * 3, 4) + 1], 1 + MOD(x, 5)
FROM SYSTEM_RANGE(0, 39999);

CREATE INDEX tasks_by_parent ON tasks (parent_id, id);
ALTER TABLE tasks ADD FOREIGN KEY (parent_id) REFERENCES tasks (id) NOCHECK;
