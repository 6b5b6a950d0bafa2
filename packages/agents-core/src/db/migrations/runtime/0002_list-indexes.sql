DROP INDEX "runtime"."conversations_by_recency";--> statement-breakpoint
DROP INDEX "runtime"."runs_by_start";--> statement-breakpoint
CREATE INDEX "conversations_by_recency" ON "runtime"."conversations" USING btree ("tenant_id","project_id","updated_at") WHERE turns > 0;--> statement-breakpoint
CREATE INDEX "runs_by_start" ON "runtime"."runs" USING btree ("tenant_id","project_id","created_at") WHERE first_seq > 0;