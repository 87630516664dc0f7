import type { Questions, Reply, Request } from "../worker/protocol";

type Answer<Q extends keyof Questions> = ReturnType<Questions[Q]>;

interface Waiting extends Request {
  /** Whether only the present text makes it worth asking. */
  isPassing: boolean;
  resolve(answer: unknown): void;
  reject(failure: Error): void;
}

/** Milliseconds that a withdrawn question may go on for. Starting a worker again takes about as long. */
const grace = 1500;

/** A worker, started by the first question. It gets one question at a time, so that those about an old text can be withdrawn unasked. */
export class Checker {
  private worker: Worker | undefined;
  private asked: Waiting | undefined;
  private waiting: Waiting[] = [];
  private timer: number | undefined;

  ask<Q extends keyof Questions>(question: Q, ...values: Parameters<Questions[Q]>): Promise<Answer<Q>> {
    return this.enqueue(question, values, false) as Promise<Answer<Q>>;
  }

  /** There is no answer if {@link withdraw} comes first. */
  askInPassing<Q extends keyof Questions>(question: Q, ...values: Parameters<Questions[Q]>): Promise<Answer<Q> | undefined> {
    return this.enqueue(question, values, true) as Promise<Answer<Q> | undefined>;
  }

  /** Gives up the passing questions, or those of one kind. */
  withdraw(question?: keyof Questions): void {
    const isWithdrawn = (one: Waiting) => one.isPassing && (question === undefined || one.question === question);
    for (const one of [this.asked, ...this.waiting]) {
      if (one && isWithdrawn(one)) {
        one.resolve(undefined);
      }
    }
    this.waiting = this.waiting.filter((one) => !isWithdrawn(one));
  }

  /** Withdraws the passing questions. A worker cannot be interrupted, so one that stays busy with such a question is ended. */
  cancel(): void {
    this.withdraw();
    if (this.asked?.isPassing) {
      this.timer ??= window.setTimeout(() => this.receive({ failure: "Cancelled.", isFatal: true }), grace);
    }
  }

  private enqueue(question: keyof Questions, values: unknown[], isPassing: boolean): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ question, values, isPassing, resolve, reject });
      this.sendNext();
    });
  }

  private sendNext(): void {
    const next = this.asked ? undefined : this.waiting.shift();
    if (next) {
      this.asked = next;
      this.worker ??= this.start();
      this.worker.postMessage({ question: next.question, values: next.values } satisfies Request);
    }
  }

  private start(): Worker {
    const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => worker === this.worker && this.receive(data));
    worker.addEventListener("error", () => {
      if (worker === this.worker) {
        this.receive({ failure: "The checker could not be loaded from worker.js, or has stopped.", isFatal: true });
      }
    });
    return worker;
  }

  private receive(reply: Reply): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if ("answer" in reply) {
      this.asked?.resolve(reply.answer);
    } else {
      this.asked?.reject(new Error(reply.failure));
      if (reply.isFatal) {
        this.worker?.terminate();
        this.worker = undefined;
      }
    }
    this.asked = undefined;
    this.sendNext();
  }
}
