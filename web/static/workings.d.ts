// What `web/build` generates as workings.js.
export default function load(): Promise<unknown>;
export function respond(request: string): string;
