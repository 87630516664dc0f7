import { strayRejection, whyNotLoaded } from "./loading";
import type { Questions, Reply, Request } from "./protocol";
import { startRuntime } from "./runtime";

const started = Promise.race([strayRejection(), startRuntime()]);

// With onmessage set, .NET would take this worker for one of its own threads, and never start.
addEventListener("message", async ({ data }: MessageEvent<Request>) => {
  const reply = await started.then(
    (questions) => answer(questions, data),
    async (failure): Promise<Reply> => ({ failure: await whyNotLoaded(messageOf(failure)), isFatal: true }),
  );
  postMessage(reply);
});

function answer(questions: Questions, { question, values }: Request): Reply {
  try {
    return { answer: Reflect.apply(questions[question], questions, values) };
  } catch (failure) {
    return isAlive(questions)
      ? { failure: messageOf(failure), isFatal: false }
      : { failure: `The checker stopped (${messageOf(failure)}). The spec may be too large for a browser.`, isFatal: true };
  }
}

function isAlive(questions: Questions): boolean {
  try {
    questions.shippedNames();
    return true;
  } catch {
    return false;
  }
}

function messageOf(failure: unknown): string {
  return failure instanceof Error ? failure.message : String(failure);
}
