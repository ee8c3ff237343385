<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as shared>
<#assign home = shared.home() columns = gradebook.columns categories = gradebook.scheme.categories
    lettered = gradebook.scheme.letters?has_content sectioned = sections?has_content
    filter = "${home}?search=${selection.search?url}&section=${selection.section?url}"
    sorted = selection.sort?has_content?then(selection.sort, "name")>

<#macro sortable key label class="">
  <th scope="col" class="${class}"<#if key == sorted> aria-sort="${selection.descending?then('descending', 'ascending')}"</#if>>
    <a href="${filter}&amp;sort=${key}<#if key == sorted && !selection.descending>&amp;order=down</#if>" title="Sort by ${label}">${label}</a><#nested>
  </th>
</#macro>

<@layout.page title="Gradebook" width="wide" styles=["gradebook.css"]>
  <@shared.heading ""/>
  <#list gradebook.uncounted()>
    <@ui.notice "warn">In no category, and so in no total: <#items as column>${column.title}<#sep>, </#items>.</@ui.notice>
  </#list>
  <#if students == 0>
    <p class="empty">There are no students yet. Add them under <a href="/courses/${frame.course.id}/people">People</a>.</p>
  <#else>
    <form class="toolbar" role="search" action="${home}">
      <@ui.input name="search" label="Name, login or id" type="search" value=selection.search/>
      <#if sectioned>
        <@ui.select "section" "Section">
          <@ui.option "" "All"/>
          <#list sections as section><@ui.option section section selection.section/></#list>
        </@ui.select>
      </#if>
      <input type="hidden" name="sort" value="${sorted}">
      <#if selection.descending><input type="hidden" name="order" value="down"></#if>
      <button>Show</button>
      <span class="meta"><#if gradebook.lines?size != students>${gradebook.lines?size} of </#if>${ui.count(students, "student")}</span>
    </form>
    <details class="small">
      <summary>What the cells mean</summary>
      <p class="meta legend">
        <span><b class="missing">missing</b> due, and counted as zero</span>
        <span><b class="awaited">–</b> nothing yet, not yet due</span>
        <span><b class="excused">excused</b> left out</span>
        <span><b class="pending">3 pending</b> points so far; an answer waits for staff</span>
        <span><b>3*</b> overridden</span>
        <span><b>8 (4 of 5)</b> a problem is excused; scaled to the column, as in exports</span>
        <span><b>held</b> students cannot see it yet</span>
      </p>
      <p class="meta">A total counts each assignment once it is due for that student, held ones included.</p>
    </details>
    <#assign paged = "${filter}&sort=${sorted?url}${selection.descending?then('&order=down', '')}&page=">
    <@shared.pager paged page, page lt pages, pages><a href="${paged}all">All on one page</a></@shared.pager>
    <#-- Nothing comes after the table, so the page cannot scroll its header out of view. -->
    <@ui.table "Grades" "dense gradebook">
      <thead>
        <tr>
          <@sortable "name" "Student" "pinned"/>
          <#if sectioned><@sortable "section" "Section" "not-on-phone"/></#if>
          <@sortable "total" "Total" "num"><small>%</small></@sortable>
          <#if lettered><@sortable "letter" "Letter"/></#if>
          <#list categories as category><@sortable "category${category?index}" category.name "num"><small>% · weight ${ui.points(category.weight)}</small></@sortable></#list>
          <#list columns as column>
            <@sortable column.key() column.title "num title">
              <small>of ${ui.points(column.points)}<#if !column.released> · held</#if><#if column.typed> · <a href="${home}/columns/${column.id}">edit</a></#if></small>
            </@sortable>
          </#list>
        </tr>
      </thead>
      <tbody>
        <#assign targets = columns?map(column -> column.typed?then("", "/assignments/${column.id}"))>
        <#list lines as line>
          <#assign person = line.student.person total = line.total own = "${home}/students/${person.id}">
          <tr><th scope="row" class="pinned"><a href="${own}">${person.sortName}</a></th><#t>
            <#if sectioned><td class="section not-on-phone">${line.student.section}</td></#if><#t>
            <td class="total">${total.shown()}</td><#if lettered><td>${total.letter}</td></#if><#t>
            <#if categories?has_content><#list total.subtotals as subtotal><td class="num">${subtotal.shown()}</td></#list></#if><#t>
            <#list line.cells as cell><td class="${cell.standing()}"><a href="${own + targets[cell?index]}">${cell.label()}</a></td></#list></tr><#lt>
        </#list>
      </tbody>
      <tfoot>
        <tr>
          <th scope="row" class="pinned">Mean of scores</th>
          <#if sectioned><td class="not-on-phone"></td></#if>
          <td colspan="${1 +  lettered?then(1, 0) + categories?size}"></td>
          <#list columns as column><td class="num">${gradebook.mean(column?index)}</td></#list>
        </tr>
      </tfoot>
    </@ui.table>
  </#if>
</@layout.page>
