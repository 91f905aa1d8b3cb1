/** Only under `next dev`. A real site has the file itself beside the app. */
export function GET(): Response {
  const config = process.env.GUILDHALL_CONFIG;
  return new Response(config, { status: config ? 200 : 404, headers: { "content-type": "application/json" } });
}
