<#import "/launch-layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/lti/shared.ftlh" as lti>
<@layout.page title="Have you used plim before?">
  <p>plim has an account with your email address or student number. If it is yours, sign in to it once, so that your work stays in one place. From then on, the LMS lets you straight in.</p>
  <@lti.connect ticket "primary"/>
  <form method="post" action="/lti/enter">
    <@lti.hidden "ticket" ticket/>
    <p><button>No, go on to ${title} with a new account</button></p>
  </form>
</@layout.page>
