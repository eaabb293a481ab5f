// How a client in a browser starts the server.
export type { Role } from '../hosts/browser/role.js';
