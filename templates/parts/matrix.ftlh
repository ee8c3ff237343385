<div class="answer-matrix" role="group" aria-labelledby="${label}" aria-describedby="${described}">
  <div class="scroll">
    <table role="presentation">
      <#list form.cells() as row>
        <tr>
          <#if form.labels()?has_content><td class="entry-name">${form.labels()[row?index]}</td></#if>
          <#list row as cell>
            <td><input type="text" name="${field}" value="${cell}" autocomplete="off" autocapitalize="off" spellcheck="false"
                       aria-label="<#if form.labels()?has_content>${form.labels()[row?index]}<#else>Row ${row?counter}, column ${cell?counter}</#if>"<#if disabled> disabled</#if>></td>
          </#list>
        </tr>
      </#list>
    </table>
  </div>
  <details<#if form.pasted()?has_content> open</#if>>
    <summary>Or paste it as your program prints it</summary>
    <textarea name="${field}" rows="4" wrap="off" spellcheck="false" aria-label="Pasted matrix, which replaces the grid"<#if disabled> disabled</#if>>
${form.pasted()}</textarea>
  </details>
</div>
