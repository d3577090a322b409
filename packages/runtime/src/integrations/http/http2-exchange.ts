import type { ServerHttp2Stream } from "node:http2";
import { Exchange, type Emit } from "./exchange";
import type { ServerRequest } from "./options";

/** The codes of the errors with which Node closes a stream that the client has reset or dropped. */
const CLIENT_ERROR = /^(ERR_HTTP2_|ECONNRESET$|EPIPE$)/;

export class Http2Exchange extends Exchange {
  private readonly stream: ServerHttp2Stream;

  constructor(request: ServerRequest, stream: ServerHttp2Stream, idHeader: string) {
    super(request, idHeader);
    this.stream = stream;
    this.bind(stream);
  }

  protected getStatus(): number | undefined {
    return this.stream.headersSent ? Number(this.stream.sentHeaders?.[":status"] ?? 200) : undefined;
  }

  emit(emitter: object, emit: Emit, args: unknown[]): boolean {
    const { stream } = this;
    const result = this.run(emitter, emit, args);
    if (emitter !== stream || args[0] !== "close") return result;

    const error: NodeJS.ErrnoException | null = stream.errored;
    if (error && !CLIENT_ERROR.test(String(error.code))) {
      this.error = error;
      this.end("failed", this.getStatus());
    } else {
      const isWhole = stream.headersSent && !stream.aborted && !stream.rstCode;
      this.end(isWhole ? "answered" : "aborted", this.getStatus());
    }
    return result;
  }
}
