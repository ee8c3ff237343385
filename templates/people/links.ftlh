<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/people/shared.ftlh" as people>
<@layout.page title="Links to join">
  <@people.crumbs/>
  <h1>Links to join</h1>
  <#if mail>
    <p>Mail each person an invitation. It holds a one-time link, unless they have joined already.</p>
  <#else>
    <p>This server sends no mail. Download a one-time link for each person, and hand them out by a mail merge or through your learning management system.</p>
  </#if>
  <#list failed>
    <@ui.notice "bad">
      <p><strong>${ui.count(failed?size, "invitation has", "invitations have")} not been sent.</strong></p>
      <ul><#items as each><li>${each.person.name}: ${each.reason}<#if !each.refused> (plim will try again.)</#if></li></#items></ul>
    </@ui.notice>
  </#list>
  <@people.refusal error/>
  <form method="post" action="${people.path()}/links">
    <@layout.csrf/>
    <fieldset>
      <legend>Make links for</legend>
      <#list groups as group>
        <label class="check">
          <input type="radio" name="audience" value="${group.audience}"<#if group?is_first> checked</#if>>
          <span>${group.audience.label()} <span class="muted nowrap">(${ui.count(group.size, "person", "people")})</span></span>
        </label>
      </#list>
    </fieldset>
    <#if mail>
      <div class="actions"><button class="primary" formaction="${people.path()}/links/mail">Mail invitations</button></div>
      <h2>Or hand the links out yourself</h2>
    </#if>
    <@ui.notice "warn">Earlier links of these people stop working. Whoever holds the file can enter their accounts, so delete it once the links are sent.</@ui.notice>
    <div class="actions"><button<#if !mail> class="primary"</#if>>Make links and download CSV</button></div>
  </form>
  <p class="hint">A link to join lasts 14 days, and one to reset a password lasts a day. Passwords stay as they are until a link is used. Someone who has a role outside your courses, or a verified address, gets no link from you.</p>
</@layout.page>
