import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import sirv from 'sirv';

const HOST = '127.0.0.1';

/** Serves a folder on loopback: on `port`, or on a free one if that is taken. */
export async function serve(folder: string, port: number): Promise<Server> {
  const server = createServer(sirv(folder, { dev: true }));
  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    await once(server.listen(0, HOST), 'listening');
  }
  return server;
}
