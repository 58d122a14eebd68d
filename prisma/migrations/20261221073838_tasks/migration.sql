-- CreateTable
CREATE TABLE "tasks" (
    "tenant_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "payload" JSONB,
    "period_seconds" INTEGER,
    "due_at" TIMESTAMPTZ(6),
    "run_id" UUID,
    "again_at" TIMESTAMPTZ(6),
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "started_at" TIMESTAMPTZ(3),
    "ended_at" TIMESTAMPTZ(3),
    "succeeded" BOOLEAN,
    "summary" TEXT,

    CONSTRAINT "tasks_pkey" PRIMARY KEY ("tenant_id","name","key")
);

-- CreateIndex
CREATE INDEX "tasks_due_at_idx" ON "tasks"("due_at");

-- AddForeignKey
ALTER TABLE "tasks" ADD CONSTRAINT "tasks_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "tenants"("id") ON DELETE RESTRICT ON UPDATE RESTRICT;

ALTER TABLE tasks ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
CREATE POLICY own_tenant ON tasks USING (tenant_id = (SELECT current_tenant()));
CREATE POLICY operator_reads ON tasks FOR SELECT USING ((SELECT is_operator()));

-- Old sessions are deleted as old detail is.
DROP TRIGGER never_deleted ON api_keys;
CREATE TRIGGER never_deleted BEFORE DELETE ON api_keys EXECUTE FUNCTION refuse_change('unless archiving');
CREATE OR REPLACE TRIGGER never_truncated BEFORE TRUNCATE ON api_keys EXECUTE FUNCTION refuse_change();

-- A trigger that has an argument is on a table of detail, from which archiving may delete, or on that of sessions.
CREATE OR REPLACE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'DELETE' AND TG_NARGS > 0 AND current_setting('candor.archiving', true) = 'on' THEN
    RETURN NULL;
  END IF;
  RAISE EXCEPTION '% is not allowed on %', TG_OP, TG_TABLE_NAME USING ERRCODE = 'restrict_violation';
END
$$;
