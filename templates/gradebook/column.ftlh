<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as shared>
<@layout.page title=(column.title)!"Add a column" width=column???then("text", "wide") styles=["gradebook.css"]>
  <#if column??>
    <@shared.columnHeading column "/settings" error/>
  <#else>
    <@shared.heading "/columns" error/>
    <p>For work done outside plim, such as a paper exam. Next you type its scores, or import them from a file.</p>
  </#if>
  <form method="post" action="${frame.path}">
    <@layout.csrf/>
    <@ui.input name="title" label="Title" value=form.title required="" maxlength="200"/>
    <@ui.input name="points" label="Full points" value=form.points required="" class="short" inputmode="decimal"/>
    <#list categories>
      <@ui.select "category" "Category">
        <@ui.option "" "None: it does not count"/>
        <#items as category><@ui.option category.id category.name form.category/></#items>
      </@ui.select>
    </#list>
    <#if column??><@ui.checkbox "released" "Release it: students see their score, and a blank counts as zero" form.released/></#if>
    <div class="actions"><button class="primary">${column???then("Save", "Add the column")}</button></div>
  </form>
  <#if column??><@ui.post "${shared.home()}/columns/${column.id}/delete" "Delete the column" "danger"/></#if>
</@layout.page>
