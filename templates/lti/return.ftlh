<#import "/launch-layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/lti/shared.ftlh" as lti>
<@layout.page title="Back to the LMS" scripts=["lti.js"]>
  <form id="return" method="post" action="${returnUrl}">
    <@lti.hidden "JWT" token/>
    <p><button class="primary">Continue</button></p>
  </form>
</@layout.page>
