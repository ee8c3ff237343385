// oidc-provider on loopback: node openid_provider.mjs NPM_PREFIX. Prints its issuer. Any name signs in, as NAME@example.edu.
// "unverified-NAME", "silent-NAME" (no word on verification) and "other-NAME" have NAME's address. "forged" gets a bad signature.
import { createServer } from 'node:http';
import { createRequire } from 'node:module';

console.info = console.warn = () => {};
const { default: Provider } = await import(createRequire(process.argv[2] + '/').resolve('oidc-provider'));
const server = createServer();
await new Promise(listening => server.listen(0, '127.0.0.1', listening));
const issuer = `http://127.0.0.1:${server.address().port}`;

// A native client may come back to any port on loopback.
const client = { application_type: 'native', redirect_uris: ['http://127.0.0.1/oidc/callback'] };
const provider = new Provider(issuer, {
  clients: [
    { ...client, client_id: 'plim', client_secret: 'oidc-secret' },
    { ...client, client_id: 'public', token_endpoint_auth_method: 'none' },
  ],
  pkce: { required: () => true },
  claims: { email: ['email', 'email_verified'] },
  features: { devInteractions: { enabled: false } },
  findAccount: (context, sub) => ({
    accountId: sub,
    claims: () => ({
      sub,
      email: sub.replace(/^\w+-/, '') + '@Example.edu',
      email_verified: sub.startsWith('silent-') ? undefined : !sub.startsWith('unverified-'),
    }),
  }),
});

provider.use(async (context, next) => {
  await next();
  const [header, payload, signature] = context.body?.id_token?.split('.') ?? [];
  const claims = payload && JSON.parse(Buffer.from(payload, 'base64url'));
  if (claims?.sub === 'forged') {
    context.body.id_token = [header, Buffer.from(JSON.stringify({ ...claims, sub: 'jane' })).toString('base64url'), signature].join('.');
  }
});

async function signIn(request, response) {
  const accountId = new URL(request.url, issuer).searchParams.get('name');
  if (accountId === null) {
    response.setHeader('Content-Type', 'text/html');
    return response.end('<form><input name="name"><button>Enter</button></form>');
  }
  if (accountId === '') {
    return provider.interactionFinished(request, response, { error: 'access_denied' });
  }
  const { params } = await provider.interactionDetails(request, response);
  const grant = new provider.Grant({ accountId, clientId: params.client_id });
  grant.addOIDCScope(params.scope);
  return provider.interactionFinished(request, response, { login: { accountId }, consent: { grantId: await grant.save() } });
}

const serve = provider.callback();
server.on('request', (request, response) => (request.url.startsWith('/interaction/') ? signIn : serve)(request, response));
process.stdin.on('end', () => process.exit()).resume();
console.log(issuer);
