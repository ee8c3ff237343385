<textarea class="answer-text" name="${field}" rows="7" aria-labelledby="${label}" aria-describedby="${described}"<#if disabled> disabled</#if>>
${form.typed()}</textarea>
<p class="hint">Staff mark this part. They see it as you type it, with TeX between dollar signs typeset.</p>
