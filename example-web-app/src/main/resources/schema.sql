-- This runs on both SQLite and PostgreSQL. The SDK creates its own tables.
CREATE TABLE IF NOT EXISTS posts (
  id TEXT PRIMARY KEY,
  user_id TEXT NOT NULL,
  text TEXT NOT NULL,
  picture BYTEA,
  due BIGINT NOT NULL,
  status TEXT NOT NULL,
  tweet_id TEXT
);
CREATE INDEX IF NOT EXISTS posts_by_user ON posts (user_id, due);

CREATE TABLE IF NOT EXISTS mentions (
  user_id TEXT NOT NULL,
  tweet_id BIGINT NOT NULL,
  author TEXT NOT NULL,
  text TEXT NOT NULL,
  PRIMARY KEY (user_id, tweet_id)
);

-- The columns that db-scheduler needs.
CREATE TABLE IF NOT EXISTS scheduled_tasks (
  task_name TEXT NOT NULL,
  task_instance TEXT NOT NULL,
  task_data BYTEA,
  execution_time TIMESTAMP NOT NULL,
  picked BOOLEAN NOT NULL,
  picked_by TEXT,
  last_success TIMESTAMP,
  last_failure TIMESTAMP,
  consecutive_failures INT,
  last_heartbeat TIMESTAMP,
  version BIGINT NOT NULL,
  priority SMALLINT,
  PRIMARY KEY (task_name, task_instance)
);
CREATE INDEX IF NOT EXISTS tasks_by_time ON scheduled_tasks (execution_time);
