<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/gradebook/shared.ftlh" as gradebook>
<#import "shared.ftlh" as shared>
<@layout.page title="Marked answers" width="wide" styles=["gradebook.css"]>
  <@shared.heading "/marking/marked"/>
  <form class="toolbar" role="search" action="${frame.path}">
    <@ui.input name="search" label="Student, marker or comment" type="search" value=filter.search/>
    <@ui.select "part" "Part">
      <@ui.option "" "All"/>
      <#list parts as each><@ui.option each.pile() "${each.problem}, part ${each.partNumber}" filter.part/></#list>
    </@ui.select>
    <button>Show</button>
    <span class="meta">${ui.count(total, "mark")}<#if filter.line?has_content> with a tick on that line</#if></span>
  </form>
  <#list marks>
    <@ui.table "Marked answers" "dense marked">
      <thead><tr><th scope="col">Student</th><th scope="col">Part</th><th scope="col" class="num">Points</th><th scope="col">Comment</th><th scope="col">Marker</th><th scope="col">When</th></tr></thead>
      <tbody>
        <#items as mark>
          <tr>
            <th scope="row"><a href="${shared.address(mark)}">${mark.student}</a></th>
            <td class="roomy">${mark.problem}, part ${mark.partNumber}</td>
            <td class="num nowrap">${ui.points(mark.points())} of ${ui.points(mark.full)}</td>
            <td class="roomy">${mark.remark?truncate(120, "…")}</td>
            <td>${mark.marker}</td>
            <td class="roomy">${frame.when(mark.markedAt)}</td>
          </tr>
        </#items>
      </tbody>
    </@ui.table>
  <#else>
    <p class="empty">No marked answer to show.</p>
  </#list>
  <@gradebook.pager "${frame.path}?search=${filter.search?url}&part=${filter.part?url}&line=${filter.line?url}&page=" page, page lt pages, pages/>
</@layout.page>
