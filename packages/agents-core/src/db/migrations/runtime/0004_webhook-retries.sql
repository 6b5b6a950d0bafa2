CREATE TABLE "runtime"."schedule_claims" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"agent_id" text NOT NULL,
	"trigger_id" text NOT NULL,
	"due_at" timestamp with time zone NOT NULL,
	CONSTRAINT "schedule_claims_tenant_id_project_id_agent_id_trigger_id_pk" PRIMARY KEY("tenant_id","project_id","agent_id","trigger_id")
);
--> statement-breakpoint
CREATE TABLE "runtime"."trigger_invocations" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"agent_id" text NOT NULL,
	"id" text NOT NULL,
	"kind" text NOT NULL,
	"trigger_id" text NOT NULL,
	"is_manual" boolean NOT NULL,
	"run_as_user_id" text,
	"ref" text,
	"message" json NOT NULL,
	"sealed_headers" text,
	"max_retries" integer DEFAULT 0 NOT NULL,
	"retry_delay_seconds" integer DEFAULT 0 NOT NULL,
	"timeout_seconds" integer,
	"status" text DEFAULT 'pending' NOT NULL,
	"attempt_number" integer DEFAULT 1 NOT NULL,
	"conversation_id" text NOT NULL,
	"conversation_ids" json NOT NULL,
	"error_message" text,
	"scheduled_for" timestamp with time zone NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"started_at" timestamp with time zone,
	"completed_at" timestamp with time zone,
	CONSTRAINT "trigger_invocations_tenant_id_project_id_id_pk" PRIMARY KEY("tenant_id","project_id","id")
);
--> statement-breakpoint
ALTER TABLE "runtime"."webhook_deliveries" ADD COLUMN "due_at" timestamp with time zone DEFAULT now() NOT NULL;--> statement-breakpoint
CREATE INDEX "trigger_invocations_by_trigger" ON "runtime"."trigger_invocations" USING btree ("trigger_id","project_id","created_at");--> statement-breakpoint
CREATE INDEX "trigger_invocations_by_end" ON "runtime"."trigger_invocations" USING btree ("completed_at") WHERE "runtime"."trigger_invocations"."completed_at" is not null;--> statement-breakpoint
CREATE INDEX "webhook_deliveries_due" ON "runtime"."webhook_deliveries" USING btree ("destination_id","due_at") WHERE "runtime"."webhook_deliveries"."status" = 'pending';