<#-- One input shows at a time: the grid, or in its place a pasted text that part-matrix.js has not put into it. -->
<div class="answer-matrix" role="group" aria-labelledby="${label}" aria-describedby="${described}">
  <div class="scroll"<#if form.pasted()?has_content> hidden</#if>>
    <table role="presentation">
      <#if form.labels()?has_content && form.cells()[0]?size gt 1>
        <tr><td></td><#list form.labels() as name><td class="entry-name column-name">${name}</td></#list></tr>
      </#if>
      <#list form.cells() as row>
        <tr>
          <#if form.labels()?has_content><td class="entry-name">${form.labels()[row?index]}</td></#if>
          <#list row as cell>
            <td><input type="text" name="${field}" value="${cell}" autocomplete="off" autocapitalize="off" spellcheck="false"
                       aria-label="<#if form.labels()?has_content>${form.labels()[row?index]}<#if row?size gt 1>, ${form.labels()[cell?index]}</#if><#else>Row ${row?counter}, column ${cell?counter}</#if>"<#if disabled> disabled</#if>></td>
          </#list>
        </tr>
      </#list>
    </table>
    <#if !disabled><p class="hint">Or paste it all into the first cell, as your program prints it.</p></#if>
  </div>
  <div class="pasted"<#if !form.pasted()?has_content> hidden</#if>>
    <textarea name="${field}" rows="5" wrap="off" spellcheck="false" aria-label="Pasted matrix"<#if disabled> disabled</#if>>
${form.pasted()}</textarea>
    <#if !disabled><p class="hint">Empty this box to get the grid back.</p></#if>
  </div>
</div>
