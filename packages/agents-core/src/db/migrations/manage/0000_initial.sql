CREATE SCHEMA "manage";
--> statement-breakpoint
CREATE TABLE "manage"."agents" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"id" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	"name" text NOT NULL,
	"description" text,
	"models" json,
	"stop_when" json,
	"status_updates" json,
	"default_sub_agent_id" text,
	"prompt" text,
	"execution_mode" text,
	CONSTRAINT "agents_pk" PRIMARY KEY("tenant_id","project_id","id")
);
--> statement-breakpoint
CREATE TABLE "manage"."context_configs" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"agent_id" text NOT NULL,
	"id" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	"headers_schema" json,
	"context_variables" json,
	CONSTRAINT "context_configs_pk" PRIMARY KEY("tenant_id","project_id","agent_id","id")
);
--> statement-breakpoint
CREATE TABLE "manage"."function_tools" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"agent_id" text NOT NULL,
	"id" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	"name" text NOT NULL,
	"description" text,
	"function_id" text NOT NULL,
	"readonly" boolean,
	CONSTRAINT "function_tools_pk" PRIMARY KEY("tenant_id","project_id","agent_id","id")
);
--> statement-breakpoint
CREATE TABLE "manage"."scheduled_triggers" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"agent_id" text NOT NULL,
	"id" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	"name" text NOT NULL,
	"description" text,
	"enabled" boolean,
	"message_template" text,
	"run_as_user_id" text,
	"run_as_user_ids" json,
	"dispatch_delay_ms" integer,
	"cron_expression" text,
	"cron_timezone" text,
	"run_at" text,
	"payload" json,
	"max_retries" integer,
	"retry_delay_seconds" integer,
	"timeout_seconds" integer,
	"ref" text,
	CONSTRAINT "scheduled_triggers_pk" PRIMARY KEY("tenant_id","project_id","agent_id","id")
);
--> statement-breakpoint
CREATE TABLE "manage"."sub_agents" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"agent_id" text NOT NULL,
	"id" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	"name" text NOT NULL,
	"description" text,
	"prompt" text,
	"models" json,
	"stop_when" json,
	"conversation_history_config" json,
	"output_contract" json,
	CONSTRAINT "sub_agents_pk" PRIMARY KEY("tenant_id","project_id","agent_id","id")
);
--> statement-breakpoint
CREATE TABLE "manage"."triggers" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"agent_id" text NOT NULL,
	"id" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	"name" text NOT NULL,
	"description" text,
	"enabled" boolean,
	"message_template" text,
	"run_as_user_id" text,
	"run_as_user_ids" json,
	"dispatch_delay_ms" integer,
	"input_schema" json,
	"output_transform" json,
	"authentication" json,
	"signing_secret_credential_reference_id" text,
	"signature_verification" json,
	CONSTRAINT "triggers_pk" PRIMARY KEY("tenant_id","project_id","agent_id","id")
);
--> statement-breakpoint
CREATE TABLE "manage"."drafts" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"hash" text NOT NULL,
	"definition" json NOT NULL,
	"used_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "drafts_pk" PRIMARY KEY("tenant_id","project_id","hash")
);
--> statement-breakpoint
CREATE TABLE "manage"."node_positions" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"agent_id" text NOT NULL,
	"node_id" text NOT NULL,
	"x" double precision NOT NULL,
	"y" double precision NOT NULL,
	CONSTRAINT "node_positions_pk" PRIMARY KEY("tenant_id","project_id","agent_id","node_id")
);
--> statement-breakpoint
CREATE TABLE "manage"."hook_definitions" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"id" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	"name" text NOT NULL,
	"description" text,
	"execute_code" text NOT NULL,
	"dependencies" json,
	CONSTRAINT "hook_definitions_pk" PRIMARY KEY("tenant_id","project_id","id")
);
--> statement-breakpoint
CREATE TABLE "manage"."hooks" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"id" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	"hook_definition_id" text NOT NULL,
	"name" text NOT NULL,
	"scope" text NOT NULL,
	"agent_id" text,
	"hook_point" text NOT NULL,
	"order" integer,
	"on_error" text,
	"tools" json,
	"enabled" boolean,
	"sandbox_config" json,
	CONSTRAINT "hooks_pk" PRIMARY KEY("tenant_id","project_id","id"),
	CONSTRAINT "hooks_scope_check" CHECK (("manage"."hooks"."scope" = 'agent') = ("manage"."hooks"."agent_id" is not null))
);
--> statement-breakpoint
CREATE TABLE "manage"."artifact_component_links" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"agent_id" text NOT NULL,
	"sub_agent_id" text NOT NULL,
	"id" text NOT NULL,
	"target_id" text NOT NULL,
	"position" integer NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "artifact_component_links_pk" PRIMARY KEY("tenant_id","project_id","agent_id","sub_agent_id","id")
);
--> statement-breakpoint
CREATE TABLE "manage"."data_component_links" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"agent_id" text NOT NULL,
	"sub_agent_id" text NOT NULL,
	"id" text NOT NULL,
	"target_id" text NOT NULL,
	"position" integer NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "data_component_links_pk" PRIMARY KEY("tenant_id","project_id","agent_id","sub_agent_id","id")
);
--> statement-breakpoint
CREATE TABLE "manage"."delegate_links" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"agent_id" text NOT NULL,
	"sub_agent_id" text NOT NULL,
	"id" text NOT NULL,
	"target_id" text NOT NULL,
	"position" integer NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "delegate_links_pk" PRIMARY KEY("tenant_id","project_id","agent_id","sub_agent_id","id")
);
--> statement-breakpoint
CREATE TABLE "manage"."external_agent_links" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"agent_id" text NOT NULL,
	"sub_agent_id" text NOT NULL,
	"id" text NOT NULL,
	"target_id" text NOT NULL,
	"position" integer NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	"headers" json,
	CONSTRAINT "external_agent_links_pk" PRIMARY KEY("tenant_id","project_id","agent_id","sub_agent_id","id")
);
--> statement-breakpoint
CREATE TABLE "manage"."function_tool_links" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"agent_id" text NOT NULL,
	"sub_agent_id" text NOT NULL,
	"id" text NOT NULL,
	"target_id" text NOT NULL,
	"position" integer NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	"headers" json,
	"tool_selection" json,
	"tool_policies" json,
	CONSTRAINT "function_tool_links_pk" PRIMARY KEY("tenant_id","project_id","agent_id","sub_agent_id","id")
);
--> statement-breakpoint
CREATE TABLE "manage"."skill_links" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"agent_id" text NOT NULL,
	"sub_agent_id" text NOT NULL,
	"id" text NOT NULL,
	"target_id" text NOT NULL,
	"position" integer NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	"index" bigint,
	"always_loaded" boolean,
	CONSTRAINT "skill_links_pk" PRIMARY KEY("tenant_id","project_id","agent_id","sub_agent_id","id")
);
--> statement-breakpoint
CREATE TABLE "manage"."team_agent_links" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"agent_id" text NOT NULL,
	"sub_agent_id" text NOT NULL,
	"id" text NOT NULL,
	"target_id" text NOT NULL,
	"position" integer NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	"headers" json,
	CONSTRAINT "team_agent_links_pk" PRIMARY KEY("tenant_id","project_id","agent_id","sub_agent_id","id")
);
--> statement-breakpoint
CREATE TABLE "manage"."tool_links" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"agent_id" text NOT NULL,
	"sub_agent_id" text NOT NULL,
	"id" text NOT NULL,
	"target_id" text NOT NULL,
	"position" integer NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	"headers" json,
	"tool_selection" json,
	"tool_policies" json,
	CONSTRAINT "tool_links_pk" PRIMARY KEY("tenant_id","project_id","agent_id","sub_agent_id","id")
);
--> statement-breakpoint
CREATE TABLE "manage"."transfer_links" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"agent_id" text NOT NULL,
	"sub_agent_id" text NOT NULL,
	"id" text NOT NULL,
	"target_id" text NOT NULL,
	"position" integer NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "transfer_links_pk" PRIMARY KEY("tenant_id","project_id","agent_id","sub_agent_id","id")
);
--> statement-breakpoint
CREATE TABLE "manage"."artifact_components" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"id" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	"name" text NOT NULL,
	"description" text,
	"props" json,
	"render" json,
	CONSTRAINT "artifact_components_pk" PRIMARY KEY("tenant_id","project_id","id")
);
--> statement-breakpoint
CREATE TABLE "manage"."credential_references" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"id" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	"name" text,
	"type" text NOT NULL,
	"credential_store_id" text NOT NULL,
	"retrieval_params" json,
	CONSTRAINT "credential_references_pk" PRIMARY KEY("tenant_id","project_id","id")
);
--> statement-breakpoint
CREATE TABLE "manage"."data_components" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"id" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	"name" text NOT NULL,
	"description" text,
	"props" json,
	"render" json,
	CONSTRAINT "data_components_pk" PRIMARY KEY("tenant_id","project_id","id")
);
--> statement-breakpoint
CREATE TABLE "manage"."external_agents" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"id" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	"name" text NOT NULL,
	"description" text,
	"base_url" text NOT NULL,
	"credential_reference_id" text,
	CONSTRAINT "external_agents_pk" PRIMARY KEY("tenant_id","project_id","id")
);
--> statement-breakpoint
CREATE TABLE "manage"."functions" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"id" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	"input_schema" json,
	"execute_code" text NOT NULL,
	"dependencies" json,
	CONSTRAINT "functions_pk" PRIMARY KEY("tenant_id","project_id","id")
);
--> statement-breakpoint
CREATE TABLE "manage"."projects" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"name" text NOT NULL,
	"description" text,
	"models" json,
	"stop_when" json,
	"status_updates" json,
	"version_hash" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "projects_pk" PRIMARY KEY("tenant_id","project_id")
);
--> statement-breakpoint
CREATE TABLE "manage"."skill_files" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"id" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	"skill_id" text NOT NULL,
	"position" integer NOT NULL,
	"file_path" text NOT NULL,
	"content" text NOT NULL,
	CONSTRAINT "skill_files_pk" PRIMARY KEY("tenant_id","project_id","id")
);
--> statement-breakpoint
CREATE TABLE "manage"."skills" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"id" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "skills_pk" PRIMARY KEY("tenant_id","project_id","id")
);
--> statement-breakpoint
CREATE TABLE "manage"."tools" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"id" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	"name" text NOT NULL,
	"description" text,
	"image_url" text,
	"headers" json,
	"credential_reference_id" text,
	"credential_scope" text,
	"config" json NOT NULL,
	CONSTRAINT "tools_pk" PRIMARY KEY("tenant_id","project_id","id")
);
--> statement-breakpoint
CREATE TABLE "manage"."branches" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"name" text NOT NULL,
	"hash" text NOT NULL,
	CONSTRAINT "branches_pk" PRIMARY KEY("tenant_id","project_id","name")
);
--> statement-breakpoint
CREATE TABLE "manage"."sync_statuses" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"state" text NOT NULL,
	"message" text,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "sync_statuses_pk" PRIMARY KEY("tenant_id","project_id")
);
--> statement-breakpoint
CREATE TABLE "manage"."versions" (
	"tenant_id" text NOT NULL,
	"project_id" text NOT NULL,
	"hash" text NOT NULL,
	"sequence" bigserial NOT NULL,
	"parent_hash" text,
	"merged_hash" text,
	"kind" text NOT NULL,
	"definition" json NOT NULL,
	"author" text,
	"source" text NOT NULL,
	"message" text,
	"summary" text NOT NULL,
	"client_id" text,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "versions_pk" PRIMARY KEY("tenant_id","project_id","hash")
);
--> statement-breakpoint
ALTER TABLE "manage"."agents" ADD CONSTRAINT "agents_project_fk" FOREIGN KEY ("tenant_id","project_id") REFERENCES "manage"."projects"("tenant_id","project_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."context_configs" ADD CONSTRAINT "context_configs_agent_fk" FOREIGN KEY ("tenant_id","project_id","agent_id") REFERENCES "manage"."agents"("tenant_id","project_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."function_tools" ADD CONSTRAINT "function_tools_agent_fk" FOREIGN KEY ("tenant_id","project_id","agent_id") REFERENCES "manage"."agents"("tenant_id","project_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."function_tools" ADD CONSTRAINT "function_tools_function_fk" FOREIGN KEY ("tenant_id","project_id","function_id") REFERENCES "manage"."functions"("tenant_id","project_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."scheduled_triggers" ADD CONSTRAINT "scheduled_triggers_agent_fk" FOREIGN KEY ("tenant_id","project_id","agent_id") REFERENCES "manage"."agents"("tenant_id","project_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."sub_agents" ADD CONSTRAINT "sub_agents_agent_fk" FOREIGN KEY ("tenant_id","project_id","agent_id") REFERENCES "manage"."agents"("tenant_id","project_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."triggers" ADD CONSTRAINT "triggers_agent_fk" FOREIGN KEY ("tenant_id","project_id","agent_id") REFERENCES "manage"."agents"("tenant_id","project_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."triggers" ADD CONSTRAINT "triggers_credential_fk" FOREIGN KEY ("tenant_id","project_id","signing_secret_credential_reference_id") REFERENCES "manage"."credential_references"("tenant_id","project_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."drafts" ADD CONSTRAINT "drafts_project_fk" FOREIGN KEY ("tenant_id","project_id") REFERENCES "manage"."projects"("tenant_id","project_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."node_positions" ADD CONSTRAINT "node_positions_project_fk" FOREIGN KEY ("tenant_id","project_id") REFERENCES "manage"."projects"("tenant_id","project_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."hook_definitions" ADD CONSTRAINT "hook_definitions_project_fk" FOREIGN KEY ("tenant_id","project_id") REFERENCES "manage"."projects"("tenant_id","project_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."hooks" ADD CONSTRAINT "hooks_project_fk" FOREIGN KEY ("tenant_id","project_id") REFERENCES "manage"."projects"("tenant_id","project_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."hooks" ADD CONSTRAINT "hooks_definition_fk" FOREIGN KEY ("tenant_id","project_id","hook_definition_id") REFERENCES "manage"."hook_definitions"("tenant_id","project_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."hooks" ADD CONSTRAINT "hooks_agent_fk" FOREIGN KEY ("tenant_id","project_id","agent_id") REFERENCES "manage"."agents"("tenant_id","project_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."artifact_component_links" ADD CONSTRAINT "artifact_component_links_source_fk" FOREIGN KEY ("tenant_id","project_id","agent_id","sub_agent_id") REFERENCES "manage"."sub_agents"("tenant_id","project_id","agent_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."artifact_component_links" ADD CONSTRAINT "artifact_component_links_target_fk" FOREIGN KEY ("tenant_id","project_id","target_id") REFERENCES "manage"."artifact_components"("tenant_id","project_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."data_component_links" ADD CONSTRAINT "data_component_links_source_fk" FOREIGN KEY ("tenant_id","project_id","agent_id","sub_agent_id") REFERENCES "manage"."sub_agents"("tenant_id","project_id","agent_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."data_component_links" ADD CONSTRAINT "data_component_links_target_fk" FOREIGN KEY ("tenant_id","project_id","target_id") REFERENCES "manage"."data_components"("tenant_id","project_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."delegate_links" ADD CONSTRAINT "delegate_links_source_fk" FOREIGN KEY ("tenant_id","project_id","agent_id","sub_agent_id") REFERENCES "manage"."sub_agents"("tenant_id","project_id","agent_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."delegate_links" ADD CONSTRAINT "delegate_links_target_fk" FOREIGN KEY ("tenant_id","project_id","agent_id","target_id") REFERENCES "manage"."sub_agents"("tenant_id","project_id","agent_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."external_agent_links" ADD CONSTRAINT "external_agent_links_source_fk" FOREIGN KEY ("tenant_id","project_id","agent_id","sub_agent_id") REFERENCES "manage"."sub_agents"("tenant_id","project_id","agent_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."external_agent_links" ADD CONSTRAINT "external_agent_links_target_fk" FOREIGN KEY ("tenant_id","project_id","target_id") REFERENCES "manage"."external_agents"("tenant_id","project_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."function_tool_links" ADD CONSTRAINT "function_tool_links_source_fk" FOREIGN KEY ("tenant_id","project_id","agent_id","sub_agent_id") REFERENCES "manage"."sub_agents"("tenant_id","project_id","agent_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."function_tool_links" ADD CONSTRAINT "function_tool_links_target_fk" FOREIGN KEY ("tenant_id","project_id","agent_id","target_id") REFERENCES "manage"."function_tools"("tenant_id","project_id","agent_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."skill_links" ADD CONSTRAINT "skill_links_source_fk" FOREIGN KEY ("tenant_id","project_id","agent_id","sub_agent_id") REFERENCES "manage"."sub_agents"("tenant_id","project_id","agent_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."skill_links" ADD CONSTRAINT "skill_links_target_fk" FOREIGN KEY ("tenant_id","project_id","target_id") REFERENCES "manage"."skills"("tenant_id","project_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."team_agent_links" ADD CONSTRAINT "team_agent_links_source_fk" FOREIGN KEY ("tenant_id","project_id","agent_id","sub_agent_id") REFERENCES "manage"."sub_agents"("tenant_id","project_id","agent_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."team_agent_links" ADD CONSTRAINT "team_agent_links_target_fk" FOREIGN KEY ("tenant_id","project_id","target_id") REFERENCES "manage"."agents"("tenant_id","project_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."tool_links" ADD CONSTRAINT "tool_links_source_fk" FOREIGN KEY ("tenant_id","project_id","agent_id","sub_agent_id") REFERENCES "manage"."sub_agents"("tenant_id","project_id","agent_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."tool_links" ADD CONSTRAINT "tool_links_target_fk" FOREIGN KEY ("tenant_id","project_id","target_id") REFERENCES "manage"."tools"("tenant_id","project_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."transfer_links" ADD CONSTRAINT "transfer_links_source_fk" FOREIGN KEY ("tenant_id","project_id","agent_id","sub_agent_id") REFERENCES "manage"."sub_agents"("tenant_id","project_id","agent_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."transfer_links" ADD CONSTRAINT "transfer_links_target_fk" FOREIGN KEY ("tenant_id","project_id","agent_id","target_id") REFERENCES "manage"."sub_agents"("tenant_id","project_id","agent_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."artifact_components" ADD CONSTRAINT "artifact_components_project_fk" FOREIGN KEY ("tenant_id","project_id") REFERENCES "manage"."projects"("tenant_id","project_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."credential_references" ADD CONSTRAINT "credential_references_project_fk" FOREIGN KEY ("tenant_id","project_id") REFERENCES "manage"."projects"("tenant_id","project_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."data_components" ADD CONSTRAINT "data_components_project_fk" FOREIGN KEY ("tenant_id","project_id") REFERENCES "manage"."projects"("tenant_id","project_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."external_agents" ADD CONSTRAINT "external_agents_project_fk" FOREIGN KEY ("tenant_id","project_id") REFERENCES "manage"."projects"("tenant_id","project_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."external_agents" ADD CONSTRAINT "external_agents_credential_fk" FOREIGN KEY ("tenant_id","project_id","credential_reference_id") REFERENCES "manage"."credential_references"("tenant_id","project_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."functions" ADD CONSTRAINT "functions_project_fk" FOREIGN KEY ("tenant_id","project_id") REFERENCES "manage"."projects"("tenant_id","project_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."skill_files" ADD CONSTRAINT "skill_files_skill_fk" FOREIGN KEY ("tenant_id","project_id","skill_id") REFERENCES "manage"."skills"("tenant_id","project_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."skills" ADD CONSTRAINT "skills_project_fk" FOREIGN KEY ("tenant_id","project_id") REFERENCES "manage"."projects"("tenant_id","project_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."tools" ADD CONSTRAINT "tools_project_fk" FOREIGN KEY ("tenant_id","project_id") REFERENCES "manage"."projects"("tenant_id","project_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."tools" ADD CONSTRAINT "tools_credential_fk" FOREIGN KEY ("tenant_id","project_id","credential_reference_id") REFERENCES "manage"."credential_references"("tenant_id","project_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."branches" ADD CONSTRAINT "branches_version_fk" FOREIGN KEY ("tenant_id","project_id","hash") REFERENCES "manage"."versions"("tenant_id","project_id","hash") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "manage"."versions" ADD CONSTRAINT "versions_project_fk" FOREIGN KEY ("tenant_id","project_id") REFERENCES "manage"."projects"("tenant_id","project_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "artifact_component_links_target_index" ON "manage"."artifact_component_links" USING btree ("target_id","tenant_id","project_id");--> statement-breakpoint
CREATE INDEX "data_component_links_target_index" ON "manage"."data_component_links" USING btree ("target_id","tenant_id","project_id");--> statement-breakpoint
CREATE INDEX "delegate_links_target_index" ON "manage"."delegate_links" USING btree ("target_id","tenant_id","project_id","agent_id");--> statement-breakpoint
CREATE INDEX "external_agent_links_target_index" ON "manage"."external_agent_links" USING btree ("target_id","tenant_id","project_id");--> statement-breakpoint
CREATE INDEX "function_tool_links_target_index" ON "manage"."function_tool_links" USING btree ("target_id","tenant_id","project_id","agent_id");--> statement-breakpoint
CREATE INDEX "skill_links_target_index" ON "manage"."skill_links" USING btree ("target_id","tenant_id","project_id");--> statement-breakpoint
CREATE INDEX "team_agent_links_target_index" ON "manage"."team_agent_links" USING btree ("target_id","tenant_id","project_id");--> statement-breakpoint
CREATE INDEX "tool_links_target_index" ON "manage"."tool_links" USING btree ("target_id","tenant_id","project_id");--> statement-breakpoint
CREATE INDEX "transfer_links_target_index" ON "manage"."transfer_links" USING btree ("target_id","tenant_id","project_id","agent_id");