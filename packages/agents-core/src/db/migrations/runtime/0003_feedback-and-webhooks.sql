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
ALTER TABLE "runtime"."runs" ADD COLUMN "awaits_webhooks" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "runtime"."custom_events" ADD CONSTRAINT "custom_events_conversation" FOREIGN KEY ("tenant_id","project_id","conversation_id") REFERENCES "runtime"."conversations"("tenant_id","project_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "runtime"."feedback" ADD CONSTRAINT "feedback_conversation" FOREIGN KEY ("tenant_id","project_id","conversation_id") REFERENCES "runtime"."conversations"("tenant_id","project_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "runtime"."webhook_deliveries" ADD CONSTRAINT "webhook_deliveries_conversation" FOREIGN KEY ("tenant_id","project_id","conversation_id") REFERENCES "runtime"."conversations"("tenant_id","project_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "runtime"."webhook_deliveries" ADD CONSTRAINT "webhook_deliveries_destination" FOREIGN KEY ("tenant_id","project_id","destination_id") REFERENCES "runtime"."webhook_destinations"("tenant_id","project_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "custom_events_by_conversation" ON "runtime"."custom_events" USING btree ("tenant_id","project_id","conversation_id");--> statement-breakpoint
CREATE INDEX "custom_events_by_time" ON "runtime"."custom_events" USING btree ("tenant_id","project_id","created_at");--> statement-breakpoint
CREATE INDEX "feedback_by_conversation" ON "runtime"."feedback" USING btree ("tenant_id","project_id","conversation_id");--> statement-breakpoint
CREATE INDEX "feedback_by_time" ON "runtime"."feedback" USING btree ("tenant_id","project_id","created_at");--> statement-breakpoint
CREATE INDEX "webhook_deliveries_by_conversation" ON "runtime"."webhook_deliveries" USING btree ("tenant_id","project_id","conversation_id");--> statement-breakpoint
CREATE INDEX "webhook_deliveries_by_time" ON "runtime"."webhook_deliveries" USING btree ("tenant_id","project_id","destination_id","created_at");--> statement-breakpoint
CREATE INDEX "runs_awaiting_webhooks" ON "runtime"."runs" USING btree ("updated_at") WHERE "runtime"."runs"."awaits_webhooks";