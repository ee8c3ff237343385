<#import "/launch-layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/lti/shared.ftlh" as lti>
<@layout.page title="Opening plim" scripts=["lti.js"]>
  <form id="login" method="post" action="/lti/login" target="_blank"<@lti.storage storage/> data-secret="${begun.secret}" data-next="${begun.authUrl}">
    <@lti.hidden "iss" login.issuer/>
    <@lti.hidden "client_id" login.clientId/>
    <@lti.hidden "login_hint" login.loginHint/>
    <@lti.hidden "lti_message_hint" login.messageHint/>
    <@lti.hidden "target_link_uri" login.targetLink/>
    <p>This browser does not let plim start inside another site's page.</p>
    <p><button class="primary">Open plim in a new tab</button></p>
  </form>
</@layout.page>
