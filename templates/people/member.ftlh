<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/people/shared.ftlh" as people>
<#assign place = member.enrolment person = member.enrolment.person>
<#assign here = "${people.path()}/${person.id}" self = person.id == frame.person.id>
<@layout.page title=person.name>
  <@people.crumbs/>
  <h1>${person.name} <@people.status member/></h1>
  <@people.refusal error/>
  <#if !self>
    <div class="actions">
      <#if place.dropped>
        <@ui.post "${here}/restore" "Bring back" "primary"/>
      <#else>
        <#if mailable><@ui.post "${here}/mail" member.joined?then("Mail a reset link", "Mail an invitation") member.joined?then("", "primary")/></#if>
        <#if linkable><@ui.post "${here}/link" member.joined?then("Make a reset link", "Make a link to join"), (member.joined || mailable)?then("", "primary")/></#if>
      </#if>
      <#if !place.role.isStaff()><@ui.post "${here}/view" "View the course as them"/></#if>
      <#if !place.dropped><a class="button danger" href="${here}/drop">Drop…</a></#if>
    </div>
    <#if !linkable && !mailable>
      <p class="hint">Only the server's operator can make their link, with <code>plim reset-link ${person.email!person.username}</code>.</p>
    <#elseif member.invited && linkable>
      <p class="hint">They have an open link. A new one replaces it.</p>
    </#if>
  </#if>
  <form method="post" action="${here}">
    <@layout.csrf/>
    <@people.fields form sections !manageable && !self/>
    <div class="actions"><button class="primary">Save</button></div>
  </form>
</@layout.page>
