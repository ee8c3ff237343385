<#import "/launch-layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/lti/shared.ftlh" as lti>
<@layout.page title=title>
  <form method="post" action="/lti/enter" target="_blank">
    <@lti.hidden "ticket" ticket/>
    <p><button class="primary">Open in a new tab</button></p>
    <p class="hint">To open it a second time, reload this page of the LMS.</p>
  </form>
</@layout.page>
