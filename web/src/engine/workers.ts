/** A worker whose errors go to `crash` and not to the console. One that cannot start has an error with no message. */
export function startWorker(url: string, crash: (message: string) => void, options?: WorkerOptions): Worker {
  const worker = new Worker(url, options);
  worker.onerror = (event) => {
    event.preventDefault();
    crash(event.message || "a worker could not be started");
  };
  return worker;
}
