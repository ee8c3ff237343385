<#import "/launch-layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/lti/shared.ftlh" as lti>
<@layout.page title="Opening plim" scripts=["lti.js"]>
  <form id="launch" method="post" action="/lti/launch"<@lti.storage storage/>>
    <@lti.hidden "state" state/>
    <@lti.hidden "id_token" idToken/>
    <@lti.hidden "secret" ""/>
  </form>
  <noscript><p>This needs JavaScript. Have the LMS open plim in a new window instead.</p></noscript>
</@layout.page>
