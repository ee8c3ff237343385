<div class="answer-derivation">
  <details class="symbols" open>
    <summary>Symbols</summary>
    <div class="scroll" tabindex="0" role="group" aria-label="Symbols and their sizes">
      <table>
        <thead><tr><th scope="col">Symbol</th><th scope="col">Type it as</th><th scope="col">Size</th><th scope="col">Meaning</th></tr></thead>
        <tbody>
          <#list form.symbols() as symbol>
            <tr>
              <td><span class="math">${symbol.tex()}</span></td>
              <td><code>${symbol.name()}</code></td>
              <td>${symbol.size()}</td>
              <td class="meaning">${symbol.meaning()?no_esc}</td>
            </tr>
          </#list>
        </tbody>
      </table>
    </div>
    <#if form.facts()?has_content><p class="hint"><#list form.facts() as fact>${fact?no_esc}. </#list></p></#if>
  </details>

  <details class="notation">
    <summary>How to type</summary>
    <div class="scroll" tabindex="0" role="group" aria-label="Notation">
      <table>
        <thead><tr><th scope="col">For</th><th scope="col">Type</th><th scope="col">Or</th></tr></thead>
        <tbody>
          <tr><td><span class="math">(AB)^{-1}C'</span></td><td><code>(A B)^-1 C'</code></td><td><code>solve(A %*% B) %*% t(C)</code></td></tr>
          <tr><td><span class="math">\hat\theta,\ \bar x,\ u_{t-1}</span></td><td><code>theta_hat, xbar, u_{t-1}</code></td><td><code>\hat\theta, \bar x</code></td></tr>
          <tr><td><span class="math">\tfrac1n A,\ \tfrac{a}{2c}</span></td><td><code>1/n A, a/(2 c)</code></td><td><code>\frac{1}{n} A</code></td></tr>
          <tr><td><span class="math">\operatorname{E}(u \mid A)</span></td><td><code>E[u | A]</code></td><td><code>Var, Cov, plim, Avar</code> alike</td></tr>
          <tr><td><span class="math">\sum_i x_i^2</span></td><td><code>sum(x_i^2)</code></td><td><code>\sum_{i=1}^n x_i^2</code></td></tr>
          <tr><td><span class="math">\partial f / \partial c</span></td><td><code>grad(f, c)</code></td><td><code>\frac{\partial f}{\partial c}</code></td></tr>
          <tr><td><span class="math">\ge,\ \xrightarrow{p},\ \xrightarrow{d},\ \sim</span></td><td><code>&gt;=, -&gt;p, -&gt;d, ~</code></td><td><code>is psd, \to_p, \xrightarrow{d}</code></td></tr>
          <tr><td>Laws and orders</td><td colspan="2"><code>N(0, V), chi2(q), t(m), F(q, m), o_p(1), O(h^2), Pr(z &gt; c)</code></td></tr>
          <tr><td><span class="math">\int u\,K(u)\,du</span></td><td><code>integral(u K(u), u)</code></td><td><code>\int u K(u) \, du</code></td></tr>
          <tr><td>Functions</td><td colspan="2"><code>tr, det, sqrt, exp, log, abs, mean, diag, kron</code></td></tr>
          <tr><td>A name of your own</td><td colspan="2"><code>Let C = A'A</code></td></tr>
          <tr><td>Words</td><td colspan="2"><code>Since A is symmetric, A'A = A A.</code></td></tr>
        </tbody>
      </table>
    </div>
    <p class="hint">
      Write as you would on paper, in sentences or one step to a line. The preview greys your words and typesets what will be
      checked. Begin a line with <code>=</code> to continue the one before. Things side by side multiply, and <code>I</code> and
      <code>0</code> take the size that fits. A true equation on the side costs nothing. You can paste LaTeX, R or MATLAB.
      The limits are ${form.limits().lines()} lines, ${form.limits().characters()} characters in a line, and brackets
      ${form.limits().nesting()} deep.
    </p>
  </details>

  <p class="hint">
    <#if form.solving()>Solve <span class="math">${form.start()}</span><#if !form.single()>, with one equivalent equation to a line</#if>.
    <#elseif form.single()>Give one expression<#if form.start()?has_content> for <span class="math">${form.start()}</span></#if>.
    <#else>Start from <span class="math">${form.start()}</span>, and show your steps.</#if>
    <#if form.goal()?has_content>The conclusion has the form <span class="math">${form.start()} ${form.goal()} \cdots</span>.</#if>
    <#if form.allowed()?has_content>The result may use only <span class="math">${form.allowed()}</span>.</#if>
  </p>
  <textarea name="${field}" rows="${form.single()?then(2, 7)}" aria-labelledby="${label}" aria-describedby="${described}"
            <#if !form.single()>placeholder="${form.opening()}"</#if>
            autocomplete="off" autocapitalize="off" spellcheck="false"<#if disabled> disabled</#if>>
${form.typed()}</textarea>
</div>
