<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/people/shared.ftlh" as people>
<#assign person = member.enrolment.person>
<@layout.page title="Link for ${person.name}">
  <@people.crumbs><a href="${people.path()}/${person.id}">${person.name}</a></@people.crumbs>
  <h1>Link for ${person.name}</h1>
  <p>Copy it now: it is not shown again. Whoever opens it can set the password of this account, so send it to ${person.name} alone.</p>
  <pre class="wrap"><code id="link">${link}</code></pre>
  <p class="hint">It works once, within ${member.joined?then("a day", "14 days")}. They sign in as ${person.email!person.username}.</p>
</@layout.page>
