/** Unpacks one file of the one-file edition. In a worker, the page stays free and several cores share the files. */
import { XzReadableStream } from "xz-decompress";
import { fromBase64 } from "./base64";

self.onmessage = async ({ data }: MessageEvent<string>) => {
  try {
    const file = await new Response(
      new XzReadableStream(new Response(fromBase64(data)).body as ReadableStream),
    ).arrayBuffer();
    self.postMessage(file, { transfer: [file] });
  } catch {
    self.postMessage(null);
  }
};
