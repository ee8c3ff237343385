<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as shared>
<@layout.page title="Weights and letters" width="wide" styles=["gradebook.css"] scripts=["scheme.js"]>
  <@shared.heading "/scheme" error/>
  <form class="measure" method="post" action="${frame.path}">
    <@layout.csrf/>
    <h2>Categories</h2>
    <p class="meta">The weights add up to 100. Without categories every column counts by its points. Empty a row to remove it.</p>
    <@ui.table "Categories" "dense categories">
      <thead><tr><th>Name</th><th>Weight, %</th><th>Drop the lowest</th></tr></thead>
      <tbody>
        <#list rows as row>
          <tr>
            <td><input name="name${row?index}" value="${row.name}" data-category="${row?index}" maxlength="60" aria-label="Name of category ${row?counter}"></td>
            <td><input name="weight${row?index}" value="${row.weight}" class="short" inputmode="decimal" aria-label="Weight of category ${row?counter}"></td>
            <td><input name="drop${row?index}" value="${row.drop}" class="short" inputmode="numeric" aria-label="Scores to drop from category ${row?counter}"></td>
          </tr>
        </#list>
      </tbody>
    </@ui.table>
    <#list columns>
      <h2>What goes where</h2>
      <@ui.table "Columns" "dense">
        <thead><tr><th>Column</th><th class="num">Points</th><th>Category</th></tr></thead>
        <tbody>
          <#items as column>
            <tr>
              <th scope="row">${column.title}</th>
              <td class="num">${ui.points(column.points)}</td>
              <td>
                <select name="${column.key()}" aria-label="Category of ${column.title}">
                  <@ui.option "" "None"/>
                  <#list rows as row><@ui.option row?index row.name?has_content?then(row.name, "Category ${row?counter}") rowByColumn[column.key()]!""/></#list>
                </select>
              </td>
            </tr>
          </#items>
        </tbody>
      </@ui.table>
    </#list>
    <h2>Letter grades</h2>
    <@ui.textarea name="letters" label="One to a line, with the lowest total that earns it" value=letters rows=8 class="mono" placeholder="A 93\nA- 90\nB+ 87\n…\nF 0" hint="The total, to two decimals, decides. Leave this empty for no letters."/>
    <button class="primary">Save</button>
  </form>
</@layout.page>
