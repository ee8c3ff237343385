<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/people/shared.ftlh" as people>
<@layout.page title="Links to join">
  <@people.crumbs/>
  <h1>Links to join</h1>
  <p>plim sends no mail. Download a one-time link for each person, and hand them out by a mail merge or through your learning management system.</p>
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
    <@ui.notice "warn">Earlier links of these people stop working. Whoever holds the file can enter their accounts, so delete it once the links are sent.</@ui.notice>
    <div class="actions"><button class="primary">Make links and download CSV</button></div>
  </form>
  <p class="hint">A link to join lasts 14 days, and one to reset a password lasts a day. Passwords stay as they are until a link is used. Someone who has a role outside your courses gets no link from you.</p>
</@layout.page>
