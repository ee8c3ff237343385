<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#assign settings = "/courses/${frame.course.id}/settings" here = settings + "/tokens">
<@layout.page title="API tokens">
  <@ui.crumbs><a href="${settings}">Settings</a></@ui.crumbs>
  <h1>API tokens</h1>
  <#if error?has_content><@ui.notice "bad">${error}</@ui.notice></#if>
  <p>A token lets a script act as you in this course, for as long as you teach it. A new password ends all your tokens.
    The <a href="/static/openapi.yaml">OpenAPI file</a> describes every request.</p>
  <#list tokens>
    <@ui.table "Tokens of this course">
      <thead><tr><th scope="col">Name</th><th scope="col">Made by</th><th scope="col">Scopes</th><th scope="col">Expires</th><td></td></tr></thead>
      <tbody>
        <#items as token>
          <tr>
            <th scope="row">${token.name}</th>
            <td>${token.maker}<div class="muted small">${frame.when(token.createdAt)}</div></td>
            <td>${token.scopes}</td>
            <td><#if token.hasExpired(now)><@ui.badge "quiet">Expired</@ui.badge><#else>${frame.when(token.expiresAt)}</#if></td>
            <td class="num"><@ui.post "${here}/revoke" "Revoke" "link"><input type="hidden" name="id" value="${token.id}"></@ui.post></td>
          </tr>
        </#items>
      </tbody>
    </@ui.table>
  <#else>
    <p class="empty">This course has no tokens.</p>
  </#list>
  <h2>Make a token</h2>
  <form method="post" action="${here}">
    <@layout.csrf/>
    <@ui.input name="name" label="Name" value=form.name required="" maxlength="100" hint="What it is for, so that you know which to revoke."/>
    <fieldset>
      <legend>It may</legend>
      <#list scopes as scope><@ui.checkbox "scope" "${scope.description()} (${scope.key()})" form.scopes?seq_contains(scope.key()) scope.key()/></#list>
    </fieldset>
    <@ui.input name="days" label="Days until it expires" value=form.days type="number" min="1" max="365" class="short" required=""/>
    <div class="actions"><button class="primary">Make the token</button></div>
  </form>
</@layout.page>
