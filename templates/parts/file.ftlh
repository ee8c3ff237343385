<p class="hint">Hand in files: code, a plot, a PDF or photographs. Staff mark this part.</p>
