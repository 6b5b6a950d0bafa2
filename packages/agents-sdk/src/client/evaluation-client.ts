import { type ApiRequest, type Connection, fetchData, nullIfNotFound, send } from './connection.ts';

export interface EvaluationClientConfig extends Connection {
  projectId: string;
}

/** A dataset, item, evaluator, config, run or result, with the fields that the server gave it. */
export interface EvaluationRecord {
  id: string;
  [field: string]: unknown;
}

export interface BatchEvaluation {
  evaluatorIds: string[];
  conversationIds?: string[];
  datasetRunIds?: string[];
  dateRange?: { startDate: string; endDate: string };
}

type One = Promise<EvaluationRecord>;
type Maybe = Promise<EvaluationRecord | null>;
type Many = Promise<EvaluationRecord[]>;

const SUITES = 'evaluation-suite-configs';
const RESULTS = 'evaluation-results';
const itemsOf = (datasetId: string): string[] => ['dataset-items', datasetId, 'items'];

/** A client of a project's evaluation routes. `list…` reads every page, and `get…` gives null for an unknown id. */
export class EvaluationClient {
  readonly #config: EvaluationClientConfig;

  constructor(config: EvaluationClientConfig) {
    this.#config = config;
  }

  listDatasets = (): Many => this.#list(['datasets']);
  getDataset = (id: string): Maybe => this.#get(['datasets', id]);
  createDataset = (fields: object): One => this.#call('POST', ['datasets'], fields);
  updateDataset = (id: string, fields: object): One => this.#call('PATCH', ['datasets', id], fields);
  deleteDataset = (id: string): Promise<void> => this.#delete(['datasets', id]);

  listDatasetItems = (datasetId: string): Many => this.#list(['dataset-items', datasetId]);
  getDatasetItem = (datasetId: string, id: string): Maybe => this.#get([...itemsOf(datasetId), id]);
  createDatasetItem = (datasetId: string, fields: object): One =>
    this.#call('POST', itemsOf(datasetId), fields);
  createDatasetItems = (datasetId: string, items: object[]): Many =>
    this.#call('POST', [...itemsOf(datasetId), 'bulk'], items);
  updateDatasetItem = (datasetId: string, id: string, fields: object): One =>
    this.#call('PATCH', [...itemsOf(datasetId), id], fields);
  deleteDatasetItem = (datasetId: string, id: string): Promise<void> =>
    this.#delete([...itemsOf(datasetId), id]);

  listEvaluators = (): Many => this.#list(['evaluators']);
  getEvaluator = (id: string): Maybe => this.#get(['evaluators', id]);
  createEvaluator = (fields: object): One => this.#call('POST', ['evaluators'], fields);
  updateEvaluator = (id: string, fields: object): One => this.#call('PATCH', ['evaluators', id], fields);
  deleteEvaluator = (id: string): Promise<void> => this.#delete(['evaluators', id]);

  listEvaluationSuiteConfigs = (): Many => this.#list([SUITES]);
  getEvaluationSuiteConfig = (id: string): Maybe => this.#get([SUITES, id]);
  createEvaluationSuiteConfig = (fields: object): One => this.#call('POST', [SUITES], fields);
  updateEvaluationSuiteConfig = (id: string, fields: object): One =>
    this.#call('PATCH', [SUITES, id], fields);
  deleteEvaluationSuiteConfig = (id: string): Promise<void> => this.#delete([SUITES, id]);
  addEvaluatorToSuiteConfig = (id: string, evaluatorId: string): One =>
    this.#changeEvaluators(id, (ids) => [...new Set([...ids, evaluatorId])]);
  removeEvaluatorFromSuiteConfig = (id: string, evaluatorId: string): One =>
    this.#changeEvaluators(id, (ids) => ids.filter((each) => each !== evaluatorId));

  getEvaluationResult = (id: string): Maybe => this.#get([RESULTS, id]);
  createEvaluationResult = (fields: object): One => this.#call('POST', [RESULTS], fields);
  updateEvaluationResult = (id: string, fields: object): One => this.#call('PATCH', [RESULTS, id], fields);
  deleteEvaluationResult = (id: string): Promise<void> => this.#delete([RESULTS, id]);

  createDatasetRunConfig = (fields: object): One => this.#call('POST', ['dataset-run-configs'], fields);
  triggerDatasetRun = (runConfigId: string, options: object = {}): One =>
    this.#call('POST', ['dataset-run-configs', runConfigId, 'run'], options);
  listDatasetRuns = (datasetId: string): Many => this.#list(['dataset-runs', 'by-dataset', datasetId]);
  getDatasetRun = (id: string): Maybe => this.#get(['dataset-runs', id]);
  triggerBatchEvaluation = ({ evaluatorIds, ...jobFilters }: BatchEvaluation): One =>
    this.#call('POST', ['evaluation-job-configs'], { evaluatorIds, jobFilters });

  async #changeEvaluators(id: string, change: (ids: string[]) => string[]): One {
    const { evaluatorIds } = await this.#call<{ evaluatorIds: string[] }>('GET', [SUITES, id]);
    return this.updateEvaluationSuiteConfig(id, { evaluatorIds: change(evaluatorIds) });
  }

  async #list(path: string[]): Many {
    const records: EvaluationRecord[] = [];
    for (let page = 1; ; page++) {
      const request = { ...this.#request('GET', path), query: { page: String(page), limit: '100' } };
      const { data, pagination } = await fetchData<EvaluationRecord[]>(this.#config, request);
      records.push(...data);
      if (page >= (pagination?.pages ?? 1)) return records;
    }
  }

  #get(path: string[]): Maybe {
    return this.#call<EvaluationRecord>('GET', path).catch(nullIfNotFound);
  }

  async #delete(path: string[]): Promise<void> {
    await send(this.#config, this.#request('DELETE', path));
  }

  async #call<T>(method: ApiRequest['method'], path: string[], body?: object): Promise<T> {
    return (await fetchData<T>(this.#config, { ...this.#request(method, path), body })).data;
  }

  #request(method: ApiRequest['method'], path: string[]): ApiRequest {
    const { tenantId, projectId } = this.#config;
    return { method, path: ['manage', 'tenants', tenantId, 'projects', projectId, 'evals', ...path] };
  }
}

export function evaluationClient(config: EvaluationClientConfig): EvaluationClient {
  return new EvaluationClient(config);
}
