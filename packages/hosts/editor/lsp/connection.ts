import {
  type CancellationToken,
  createMessageConnection,
  type MessageConnection,
  ParameterStructures,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-jsonrpc/node";

/** What one side of a connection does with the other's messages. */
export interface Listener {
  request(method: string, params: unknown, token: CancellationToken): Promise<unknown>;
  notify(method: string, params: unknown): void;
}

/** The other side of a connection, which takes a message of any method as it is. */
export class Peer implements Listener {
  readonly connection: MessageConnection;

  constructor(input: NodeJS.ReadableStream, output: NodeJS.WritableStream, listener: Listener) {
    const connection = createMessageConnection(
      new StreamMessageReader(input),
      new StreamMessageWriter(output),
    );
    connection.onRequest((method, params, token) => listener.request(method, params, token));
    connection.onNotification((method, params) => listener.notify(method, params));
    // The library keeps these two from the handler of all others.
    connection.onUnhandledProgress((params) => listener.notify("$/progress", params));
    connection.onNotification("$/logTrace", (params: unknown) => listener.notify("$/logTrace", params));
    connection.listen();
    this.connection = connection;
  }

  async request<R = unknown>(method: string, params: unknown, token?: CancellationToken): Promise<R> {
    return this.connection.sendRequest<R>(method, ...argumentsOf(params), ...(token ? [token] : []));
  }

  notify(method: string, params?: unknown): void {
    const send = async (): Promise<void> => this.connection.sendNotification(method, ...argumentsOf(params));
    // Writing fails only when the other side has gone, and that has a handler of its own.
    send().catch(() => {});
  }
}

function argumentsOf(params: unknown): unknown[] {
  if (params === undefined || params === null) return [];
  return Array.isArray(params) ? [ParameterStructures.byPosition, ...(params as unknown[])] : [params];
}
