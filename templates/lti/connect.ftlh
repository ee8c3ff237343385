<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<@layout.page title="Connect your account" width="narrow">
  <h1>Connect your account</h1>
  <p>You came from ${title} at ${issuer} as <strong>${name}</strong>.</p>
  <p>Once connected, that person opens the plim account <strong>${frame.person.login()}</strong> with no password. Go on only if both are you.</p>
  <div class="actions"><@ui.post "/connect-lms" "Connect" "primary"/> <a href="/">Cancel</a></div>
</@layout.page>
