ALTER TABLE "runtime"."approvals" ADD COLUMN "is_taken_up" boolean DEFAULT false NOT NULL;--> statement-breakpoint
CREATE INDEX "approvals_open" ON "runtime"."approvals" USING btree ("tenant_id","project_id","created_at") WHERE not "runtime"."approvals"."is_taken_up";--> statement-breakpoint
CREATE INDEX "runs_by_id" ON "runtime"."runs" USING btree ("id");--> statement-breakpoint
CREATE INDEX "runs_in_progress" ON "runtime"."runs" USING btree ("created_at") WHERE "runtime"."runs"."status" = 'running';