// Each question to TypeScript 7 is a round trip to its process, which takes longer than most answers do.
import { type API, type Client, clientOf, type Request } from "./api";

/** Thrown through a task whose question has not been sent yet. It is no `Error`, which would take a stack trace. */
const UNANSWERED = Symbol("unanswered");
/** The requests that only read. Any other is sent at once. */
const QUESTION = /^(get|is|resolve)[A-Z]/;

/** Sends the questions of many tasks together, though each task is written as if it had its answers at once. */
export class Batcher {
  private readonly client: Client | undefined;
  private readonly waiting = new Map<string, Request>();
  private readonly answers = new Map<string, { result?: unknown; error?: string }>();

  constructor(api: API) {
    this.client = clientOf(api);
  }

  /** A task that asks something new is stopped there, and is run again from its start when the answer has come. */
  run<R>(tasks: readonly (() => R)[]): R[] {
    const { client } = this;
    if (!client) return tasks.map((task) => task());
    const isOutermost = !Object.hasOwn(client, "apiRequest");
    if (!isOutermost) return this.runAll(client, tasks);
    if (tasks.length === 1) return [tasks[0]()];
    const send = client.apiRequest.bind(client);
    client.apiRequest = (method, params) =>
      QUESTION.test(method) ? this.answer({ method, params }) : send(method, params);
    try {
      return this.runAll(client, tasks);
    } finally {
      delete (client as Partial<Client>).apiRequest;
      this.waiting.clear();
      this.answers.clear();
    }
  }

  private runAll<R>(client: Client, tasks: readonly (() => R)[]): R[] {
    const results: R[] = [];
    const finishes = (index: number): boolean => {
      try {
        results[index] = tasks[index]();
        return true;
      } catch (error) {
        if (error !== UNANSWERED) throw error;
        return false;
      }
    };
    for (let open = [...tasks.keys()]; open.length; this.flush(client))
      open = open.filter((index) => !finishes(index));
    return results;
  }

  private answer(request: Request): unknown {
    const key = JSON.stringify(request);
    const answer = this.answers.get(key);
    if (answer?.error) throw new Error(answer.error);
    if (answer) return answer.result;
    this.waiting.set(key, request);
    throw UNANSWERED;
  }

  private flush(client: Client): void {
    if (!this.waiting.size) return;
    const { responses } = client.batchRequests([...this.waiting.values()]);
    [...this.waiting.keys()].forEach((key, index) => this.answers.set(key, responses[index]));
    this.waiting.clear();
  }
}
