<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as shared>
<#assign file = filled.file sources = filled.sources()>
<@layout.page title="Fill a file" styles=["gradebook.css"]>
  <@ui.crumbs><a href="${shared.home()}">Gradebook</a><a href="${frame.path}">Export</a></@ui.crumbs>
  <h1>Fill a file</h1>
  <@shared.refused error/>
  <p>Found ${file.students?size} of your ${ui.count(filled.gradebook.lines?size, "student")}, by “${file.titles()[file.idColumn]}”.
    <#if file.strangers()?has_content>The file's ${ui.count(file.strangers()?size, "other row")} will stay unchanged.</#if></p>
  <form method="post" action="${frame.path}">
    <@layout.csrf/>
    <input type="hidden" name="carried" value="${carried}">
    <@ui.table "Columns of the file" "dense">
      <thead><tr><th>Column of the file</th><th>Fill it with</th></tr></thead>
      <tbody>
        <#list file.titles() as title>
          <tr>
            <th scope="row">${title}</th>
            <td>
              <#if title?index == file.idColumn><input type="hidden" name="source" value=""><span class="muted">Names the students</span>
              <#else>
                <select name="source" aria-label="Fill ${title} with">
                  <@ui.option "" "Leave as it is"/>
                  <#list sources as source><@ui.option source.key source.title chosen[title?index]!""/></#list>
                </select>
              </#if>
            </td>
          </tr>
        </#list>
      </tbody>
    </@ui.table>
    <p class="meta">Where the file states a column's full points, scores are scaled to them. Otherwise they go in as plim's points, and the total in per cent.</p>
    <button class="primary">Download the filled file</button>
  </form>
</@layout.page>
