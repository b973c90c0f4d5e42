// Fetches a pack. A slow line may take as long as it needs, and only silence ends the wait.
import type { Pack } from "../messages";

const SILENCE_SECONDS = 10;

export async function download(name: string): Promise<Pack> {
  const stalled = new AbortController();
  let timer = 0;
  const waitAgain = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => stalled.abort(), SILENCE_SECONDS * 1000);
  };
  try {
    waitAgain();
    const response = await fetch(new URL(`packs/${name}.json`, import.meta.url), { signal: stalled.signal });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const watched = new TransformStream({ transform: (chunk, next) => (waitAgain(), next.enqueue(chunk)) });
    return (await new Response(response.body!.pipeThrough(watched)).json()) as Pack;
  } catch (error) {
    const cause = stalled.signal.aborted
      ? `nothing came for ${SILENCE_SECONDS} seconds`
      : (error as Error).message;
    throw new Error(`Cannot download ${name}: ${cause}.`, { cause: error });
  } finally {
    clearTimeout(timer);
  }
}
