<#import "/ui.ftlh" as ui>

<#-- A DataCard. Its downloads are at address/NAME.csv, .xlsx and .dta. It needs student.css. Nest other ways to load it. -->
<#macro card file address query="">
  <section class="card data" aria-labelledby="data-${file.name}">
    <div class="heading">
      <h2 id="data-${file.name}"><strong>${file.name}</strong>
        <span class="muted">${ui.count(file.rows, "row")}, ${ui.count(file.header?size, "column")}</span></h2>
      <div class="actions">
        <a class="button small" href="${address}/${file.name}.csv${query}" download>Download CSV</a>
        <a class="button small" href="${address}/${file.name}.xlsx${query}" download>Excel</a>
        <a class="button small" href="${address}/${file.name}.dta${query}" download>Stata</a>
      </div>
    </div>
    <details>
      <summary>First rows</summary>
      <@ui.table "First rows of ${file.name}" "dense">
        <thead><tr><#list file.header as column><th scope="col" class="num">${column}</th></#list></tr></thead>
        <tbody><#list file.head as row><tr><#list row as cell><td class="num">${cell}</td></#list></tr></#list></tbody>
      </@ui.table>
    </details>
    <details>
      <summary>Load it in R, Stata, Python or MATLAB</summary>
      <@loads file/>
      <#nested>
    </details>
  </section>
</#macro>

<#-- The line that reads a DataCard's file, for each program. -->
<#macro loads file>
  <div class="loads">
    <#list file.loads as program, line>
      <span class="small">${program}</span>
      <pre class="wrap"><code id="load-${file.name}-${program}">${line}</code></pre>
      <button type="button" class="small" data-copy="load-${file.name}-${program}" aria-label="Copy the line for ${program}" hidden>Copy</button>
    </#list>
  </div>
</#macro>
