CREATE SCHEMA "runtime";
--> statement-breakpoint
CREATE TABLE "runtime"."api_keys" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"agent_id" text NOT NULL,
	"id" text NOT NULL,
	"public_id" text NOT NULL,
	"key_hash" text NOT NULL,
	"name" text,
	"expires_at" timestamp with time zone,
	"last_used_at" timestamp with time zone,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "api_keys_pk" PRIMARY KEY("tenant_id","project_id","id"),
	CONSTRAINT "api_keys_public_id" UNIQUE("public_id")
);
--> statement-breakpoint
CREATE TABLE "runtime"."approvals" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"conversation_id" text NOT NULL,
	"tool_call_id" text NOT NULL,
	"run_id" text NOT NULL,
	"approved" boolean,
	"reason" text,
	"is_taken_up" boolean DEFAULT false NOT NULL,
	"expires_at" timestamp with time zone,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "approvals_tenant_id_project_id_conversation_id_tool_call_id_pk" PRIMARY KEY("tenant_id","project_id","conversation_id","tool_call_id")
);
--> statement-breakpoint
CREATE TABLE "runtime"."artifacts" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"conversation_id" text NOT NULL,
	"id" text NOT NULL,
	"source" text NOT NULL,
	"mime_type" text NOT NULL,
	"content" text NOT NULL,
	"size" integer NOT NULL,
	"metadata" json,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "artifacts_tenant_id_project_id_conversation_id_id_pk" PRIMARY KEY("tenant_id","project_id","conversation_id","id")
);
--> statement-breakpoint
CREATE TABLE "runtime"."conversations" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"agent_id" text NOT NULL,
	"id" text NOT NULL,
	"title" text NOT NULL,
	"sealed_headers" text,
	"user_properties" json,
	"properties" json,
	"active_sub_agent_id" text NOT NULL,
	"last_seq" integer NOT NULL,
	"history_start_seq" integer DEFAULT 1 NOT NULL,
	"active_run_id" text,
	"lease_expires_at" timestamp with time zone,
	"cancel_requested" boolean DEFAULT false NOT NULL,
	"status" text DEFAULT 'running' NOT NULL,
	"turns" integer DEFAULT 1 NOT NULL,
	"is_draft" boolean DEFAULT false NOT NULL,
	"input_tokens" bigint DEFAULT 0 NOT NULL,
	"output_tokens" bigint DEFAULT 0 NOT NULL,
	"cost" double precision DEFAULT 0 NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "conversations_tenant_id_project_id_id_pk" PRIMARY KEY("tenant_id","project_id","id")
);
--> statement-breakpoint
CREATE TABLE "runtime"."events" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"conversation_id" text NOT NULL,
	"seq" integer NOT NULL,
	"format" smallint NOT NULL,
	"type" text NOT NULL,
	"data" json NOT NULL,
	CONSTRAINT "events_tenant_id_project_id_conversation_id_seq_pk" PRIMARY KEY("tenant_id","project_id","conversation_id","seq")
);
--> statement-breakpoint
CREATE TABLE "runtime"."runs" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"conversation_id" text NOT NULL,
	"id" text NOT NULL,
	"version_hash" text NOT NULL,
	"first_seq" integer NOT NULL,
	"execution_mode" text NOT NULL,
	"status" text NOT NULL,
	"error_code" text,
	"agent_id" text NOT NULL,
	"busy_ms" double precision DEFAULT 0 NOT NULL,
	"awaits_webhooks" boolean DEFAULT false NOT NULL,
	"is_draft" boolean DEFAULT false NOT NULL,
	"input_tokens" bigint DEFAULT 0 NOT NULL,
	"output_tokens" bigint DEFAULT 0 NOT NULL,
	"cost" double precision DEFAULT 0 NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "runs_tenant_id_project_id_conversation_id_id_pk" PRIMARY KEY("tenant_id","project_id","conversation_id","id")
);
--> statement-breakpoint
CREATE TABLE "runtime"."variable_bags" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"conversation_id" text NOT NULL,
	"sealed" text NOT NULL,
	CONSTRAINT "variable_bags_tenant_id_project_id_conversation_id_pk" PRIMARY KEY("tenant_id","project_id","conversation_id")
);
--> statement-breakpoint
CREATE TABLE "runtime"."custom_events" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"agent_id" text NOT NULL,
	"id" text NOT NULL,
	"type" text NOT NULL,
	"conversation_id" text,
	"message_id" text,
	"properties" json,
	"user_properties" json,
	"metadata" json,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "custom_events_tenant_id_project_id_agent_id_id_pk" PRIMARY KEY("tenant_id","project_id","agent_id","id")
);
--> statement-breakpoint
CREATE TABLE "runtime"."feedback" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"conversation_id" text NOT NULL,
	"id" text NOT NULL,
	"agent_id" text NOT NULL,
	"message_id" text,
	"type" text NOT NULL,
	"details" text,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "feedback_tenant_id_project_id_id_pk" PRIMARY KEY("tenant_id","project_id","id")
);
--> statement-breakpoint
CREATE TABLE "runtime"."provider_keys" (
	"tenant_id" text NOT NULL,
	"provider" text NOT NULL,
	"sealed" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "provider_keys_tenant_id_provider_pk" PRIMARY KEY("tenant_id","provider")
);
--> statement-breakpoint
CREATE TABLE "runtime"."secrets" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"store" text NOT NULL,
	"key" text NOT NULL,
	"sealed" text NOT NULL,
	"metadata" json NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "secrets_tenant_id_project_id_store_key_pk" PRIMARY KEY("tenant_id","project_id","store","key")
);
--> statement-breakpoint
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
CREATE TABLE "runtime"."webhook_deliveries" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"agent_id" text NOT NULL,
	"id" text NOT NULL,
	"destination_id" text NOT NULL,
	"type" text NOT NULL,
	"occurred_at" timestamp with time zone NOT NULL,
	"conversation_id" text,
	"last_seq" integer,
	"data" json NOT NULL,
	"status" text DEFAULT 'pending' NOT NULL,
	"attempts" integer DEFAULT 0 NOT NULL,
	"due_at" timestamp with time zone DEFAULT now() NOT NULL,
	"response_status" integer,
	"error" text,
	"duration_ms" integer,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "webhook_deliveries_tenant_id_project_id_id_pk" PRIMARY KEY("tenant_id","project_id","id")
);
--> statement-breakpoint
CREATE TABLE "runtime"."webhook_destinations" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"id" text NOT NULL,
	"name" text NOT NULL,
	"url" text NOT NULL,
	"event_types" json NOT NULL,
	"agent_ids" json NOT NULL,
	"enabled" boolean NOT NULL,
	"sealed_secret" text NOT NULL,
	"sealed_headers" text,
	"header_names" json NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "webhook_destinations_tenant_id_project_id_id_pk" PRIMARY KEY("tenant_id","project_id","id")
);
--> statement-breakpoint
ALTER TABLE "runtime"."approvals" ADD CONSTRAINT "approvals_conversation" FOREIGN KEY ("tenant_id","project_id","conversation_id") REFERENCES "runtime"."conversations"("tenant_id","project_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "runtime"."artifacts" ADD CONSTRAINT "artifacts_conversation" FOREIGN KEY ("tenant_id","project_id","conversation_id") REFERENCES "runtime"."conversations"("tenant_id","project_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "runtime"."events" ADD CONSTRAINT "events_conversation" FOREIGN KEY ("tenant_id","project_id","conversation_id") REFERENCES "runtime"."conversations"("tenant_id","project_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "runtime"."runs" ADD CONSTRAINT "runs_conversation" FOREIGN KEY ("tenant_id","project_id","conversation_id") REFERENCES "runtime"."conversations"("tenant_id","project_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "runtime"."variable_bags" ADD CONSTRAINT "variable_bags_conversation" FOREIGN KEY ("tenant_id","project_id","conversation_id") REFERENCES "runtime"."conversations"("tenant_id","project_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "runtime"."custom_events" ADD CONSTRAINT "custom_events_conversation" FOREIGN KEY ("tenant_id","project_id","conversation_id") REFERENCES "runtime"."conversations"("tenant_id","project_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "runtime"."feedback" ADD CONSTRAINT "feedback_conversation" FOREIGN KEY ("tenant_id","project_id","conversation_id") REFERENCES "runtime"."conversations"("tenant_id","project_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "runtime"."webhook_deliveries" ADD CONSTRAINT "webhook_deliveries_conversation" FOREIGN KEY ("tenant_id","project_id","conversation_id") REFERENCES "runtime"."conversations"("tenant_id","project_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "runtime"."webhook_deliveries" ADD CONSTRAINT "webhook_deliveries_destination" FOREIGN KEY ("tenant_id","project_id","destination_id") REFERENCES "runtime"."webhook_destinations"("tenant_id","project_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "approvals_open" ON "runtime"."approvals" USING btree ("tenant_id","project_id","created_at") WHERE not "runtime"."approvals"."is_taken_up";--> statement-breakpoint
CREATE INDEX "conversations_by_recency" ON "runtime"."conversations" USING btree ("tenant_id","project_id","updated_at") WHERE turns > 0;--> statement-breakpoint
CREATE UNIQUE INDEX "events_unique_message_id" ON "runtime"."events" USING btree ("tenant_id","project_id","conversation_id",("data" ->> 'messageId')) WHERE "runtime"."events"."type" = 'user-message';--> statement-breakpoint
CREATE INDEX "runs_by_id" ON "runtime"."runs" USING btree ("id");--> statement-breakpoint
CREATE INDEX "runs_awaiting_webhooks" ON "runtime"."runs" USING btree ("updated_at") WHERE "runtime"."runs"."awaits_webhooks";--> statement-breakpoint
CREATE INDEX "runs_in_progress" ON "runtime"."runs" USING btree ("created_at") WHERE "runtime"."runs"."status" = 'running';--> statement-breakpoint
CREATE INDEX "runs_by_start" ON "runtime"."runs" USING btree ("tenant_id","project_id","created_at") WHERE first_seq > 0;--> statement-breakpoint
CREATE INDEX "custom_events_by_conversation" ON "runtime"."custom_events" USING btree ("tenant_id","project_id","conversation_id");--> statement-breakpoint
CREATE INDEX "custom_events_by_time" ON "runtime"."custom_events" USING btree ("tenant_id","project_id","created_at");--> statement-breakpoint
CREATE INDEX "feedback_by_conversation" ON "runtime"."feedback" USING btree ("tenant_id","project_id","conversation_id");--> statement-breakpoint
CREATE INDEX "feedback_by_time" ON "runtime"."feedback" USING btree ("tenant_id","project_id","created_at");--> statement-breakpoint
CREATE INDEX "trigger_invocations_by_trigger" ON "runtime"."trigger_invocations" USING btree ("trigger_id","project_id","created_at");--> statement-breakpoint
CREATE INDEX "trigger_invocations_by_conversation" ON "runtime"."trigger_invocations" USING btree ("conversation_id");--> statement-breakpoint
CREATE INDEX "trigger_invocations_by_end" ON "runtime"."trigger_invocations" USING btree ("completed_at") WHERE "runtime"."trigger_invocations"."completed_at" is not null;--> statement-breakpoint
CREATE INDEX "webhook_deliveries_by_conversation" ON "runtime"."webhook_deliveries" USING btree ("tenant_id","project_id","conversation_id");--> statement-breakpoint
CREATE INDEX "webhook_deliveries_due" ON "runtime"."webhook_deliveries" USING btree ("destination_id","due_at") WHERE "runtime"."webhook_deliveries"."status" = 'pending';--> statement-breakpoint
CREATE INDEX "webhook_deliveries_by_time" ON "runtime"."webhook_deliveries" USING btree ("tenant_id","project_id","destination_id","created_at");