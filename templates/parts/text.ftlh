<textarea class="answer-text" name="${field}" rows="7" aria-labelledby="${label}" aria-describedby="${described}"<#if disabled> disabled</#if>>
${form.typed()}</textarea>
<p class="hint">Write mathematics in TeX between dollar signs. Staff mark this part.</p>
