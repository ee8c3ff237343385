<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as studio>

<@studio.page title="Shipped sets">
  <@studio.crumbs/>
  <h1>Shipped sets</h1>
  <p>These sets come with the server. You see what would change before anything does.</p>
  <#if offers?filter(offer -> offer.held && offer.newer gt 0)?size gt 1>
    <div class="actions"><a class="button" href="${frame.path}/import">Review all the updates</a></div>
  </#if>
  <#list offers>
    <@ui.table "Shipped sets">
      <thead><tr><th scope="col">Set</th><th scope="col" class="num not-on-phone">Problems</th><th scope="col">In this course</th><td></td></tr></thead>
      <tbody>
        <#items as offer>
          <#assign verb = offer.held?then((offer.newer gt 0)?then("Update", "Compare"), "Add")>
          <tr>
            <th scope="row">${offer.set.title}</th>
            <td class="num not-on-phone">${offer.set.problemCount()}</td>
            <td>
              <#if !offer.held>No<#elseif offer.newer gt 0>${ui.count(offer.newer, "file has", "files have")} a newer revision<#elseif offer.edited == 0>Up to date<#else>Yes</#if><#t>
              <#if offer.held && offer.edited gt 0>; ${ui.count(offer.edited, "file is", "files are")} your own version</#if><#t>
            </td>
            <td><#if !offer.held || offer.newer + offer.edited gt 0><a href="${frame.path}/import?set=${offer.set.name?url}" aria-label="${verb} ${offer.set.title}">${verb}</a></#if></td>
          </tr>
        </#items>
      </tbody>
    </@ui.table>
  <#else>
    <p class="empty">This server has no sets.</p>
  </#list>
</@studio.page>
