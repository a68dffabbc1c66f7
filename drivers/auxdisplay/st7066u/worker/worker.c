// SPDX-License-Identifier: GPL-2.0
/*
 * The thread that paints and repairs, and the requests that wake it.
 *
 * Each run paints the latest frame whole, so a fast writer is never held up and
 * every cell gets its turn. Then it takes one step of a repair, if one is due.
 *
 * Each request to paint gets a number, its ticket. A paint answers all the tickets
 * that were given out before it took its snapshot of the screen.
 */

#include "bus/backoff.h"
#include "compat.h"
#include "worker/worker.h"

#define RETRY_MS		500
#define LOG_INTERVAL_JIFFIES	(60 * HZ)
#define LOG_BURST		3

/* Returns the last ticket that painting this snapshot will answer. */
static u64 take_snapshot(struct st7066u_worker *worker, bool *repair)
{
	struct st7066u_panel *panel = worker->panel;
	struct st7066u_settings settings;
	u64 ticket;

	spin_lock_irq(&worker->lock);
	ticket = worker->asked;
	spin_unlock_irq(&worker->lock);

	worker->fetch(worker, &settings);
	st7066u_panel_force_clock(panel, settings.forced_hz);
	panel->contrast = settings.contrast;
	worker->repair->period_ms = settings.repair_ms;
	*repair = settings.repair;
	worker->light_change = st7066u_backlight_now(worker->backlight, &panel->colour);
	return ticket;
}

/*
 * When to try again after an error. The pause grows with the CPU time of the transfer that failed,
 * which is at most that of the whole attempt, and at most the time since that transfer began.
 */
static ktime_t end_of_backoff(const struct st7066u_worker *worker)
{
	return st7066u_backoff_until(min_t(u64, st7066u_own_cpu_ns() - worker->attempt_cpu_ns,
					   ktime_get() - worker->panel->bus->last_wait_end));
}

static void report(struct st7066u_worker *worker, u64 ticket, int err)
{
	const ktime_t retry_at = err ? end_of_backoff(worker) : 0;

	if (err && !worker->error && __ratelimit(&worker->log_limit))
		dev_err(worker->dev, "%s (%pe); trying until there is one\n",
			worker->panel->powered ? "no answer on the bus" : "no vdd-supply",
			ERR_PTR(err));
	if (!err && !worker->logged_no_answer &&
	    st7066u_repair_gets_no_answer(worker->repair, worker->panel)) {
		worker->logged_no_answer = true;
		dev_warn(worker->dev, "the panel is absent or stays busy; using timed writes\n");
	}

	WRITE_ONCE(worker->clock_hz, st7066u_panel_clock(worker->panel));
	spin_lock_irq(&worker->lock);
	worker->answered = ticket;
	worker->error = err;
	worker->retry_at = retry_at;
	spin_unlock_irq(&worker->lock);
	wake_up_all(&worker->done);
}

/* If a user has asked for repair, the whole pass is made before the ticket is answered. */
static u64 paint(struct st7066u_worker *worker)
{
	const bool from_scratch = !worker->panel->started;
	bool repair;
	const u64 ticket = take_snapshot(worker, &repair);
	int err = st7066u_panel_paint(worker->panel);

	if (from_scratch)
		st7066u_repair_rewind(worker->repair);
	else if (repair && !err)
		err = st7066u_repair_pass(worker->repair, worker->panel);
	report(worker, ticket, err);
	return ticket;
}

static void set_timer(struct st7066u_worker *worker)
{
	lockdep_assert_held(&worker->lock);
	if (worker->running && !worker->busy && worker->due != KTIME_MAX)
		hrtimer_start(&worker->timer, max(worker->due, worker->retry_at),
			      HRTIMER_MODE_ABS_HARD);
}

static enum hrtimer_restart timer_expired(struct hrtimer *timer)
{
	struct st7066u_worker *worker = container_of(timer, struct st7066u_worker, timer);

	kthread_queue_work(worker->thread, &worker->work);
	return HRTIMER_NORESTART;
}

static void run(struct kthread_work *work)
{
	struct st7066u_worker *worker = container_of(work, struct st7066u_worker, work);
	const ktime_t start = ktime_get();
	ktime_t next;
	u64 ticket;
	bool asked;

	spin_lock_irq(&worker->lock);
	if (ktime_before(start, worker->retry_at)) {
		/* The timer had been set before the last attempt failed. */
		set_timer(worker);
		spin_unlock_irq(&worker->lock);
		return;
	}
	worker->busy = true;
	worker->due = KTIME_MAX;
	ticket = worker->asked;
	asked = ticket != worker->answered;
	spin_unlock_irq(&worker->lock);

	/* Other workers may have spent the budget. A bus that has failed gets no priority. */
	st7066u_budget_review(&worker->rank, start, !worker->error);
	st7066u_budget_deposit(&worker->rank);
	worker->attempt_cpu_ns = worker->rank.cpu_ns;

	if (asked || worker->error || start >= worker->light_change)
		ticket = paint(worker);
	if (!worker->error && ktime_get() >= st7066u_repair_due(worker->repair))
		report(worker, ticket, st7066u_repair_step(worker->repair, worker->panel));

	next = st7066u_budget_review(&worker->rank, start, !worker->error);
	if (worker->error)
		next = ktime_add_ms(ktime_get(), RETRY_MS);
	else
		next = min3(next, st7066u_repair_due(worker->repair), worker->light_change);
	spin_lock_irq(&worker->lock);
	worker->busy = false;
	worker->due = min(worker->due, next);
	set_timer(worker);
	spin_unlock_irq(&worker->lock);
}

static void destroy_thread(void *thread)
{
	kthread_destroy_worker(thread);
}

/* The caller fills in @dev, @fetch, @backlight and @panel, and must call st7066u_worker_end(). */
int devm_st7066u_worker_init(struct st7066u_worker *worker, const char *name)
{
	worker->repair = devm_kzalloc(worker->dev, sizeof(*worker->repair), GFP_KERNEL);
	if (!worker->repair)
		return -ENOMEM;
	worker->clock_hz = st7066u_panel_clock(worker->panel);
	/* An I2C adapter's lock goes to a real-time task first, which would shut others out. */
	worker->rank.real_time = !worker->panel->bus->sleeps;
	kthread_init_work(&worker->work, run);
	hrtimer_setup(&worker->timer, timer_expired, CLOCK_MONOTONIC, HRTIMER_MODE_ABS_HARD);
	init_waitqueue_head(&worker->done);
	spin_lock_init(&worker->lock);
	ratelimit_state_init(&worker->log_limit, LOG_INTERVAL_JIFFIES, LOG_BURST);
	ratelimit_set_flags(&worker->log_limit, RATELIMIT_MSG_ON_RELEASE);

	worker->thread = kthread_run_worker(0, "st7066u-%s", name);
	if (IS_ERR(worker->thread))
		return PTR_ERR(worker->thread);
	return devm_add_action_or_reset(worker->dev, destroy_thread, worker->thread);
}

/*
 * Ask for a paint, and return its ticket. The worker would preempt the caller, so it is woken a
 * little later, when the caller has left the kernel. While the bus fails, it is woken early only
 * for a caller that will wait for the result (@insists). For others, the next retry paints.
 */
static u64 ask(struct st7066u_worker *worker, bool insists)
{
	ktime_t due;

	lockdep_assert_held(&worker->lock);
	if (worker->running && (insists || !worker->error)) {
		due = ktime_add_ns(ktime_get(), st7066u_bus_wake_ns(worker->panel->bus));
		if (ktime_before(due, worker->due)) {
			worker->due = due;
			set_timer(worker);
		}
	}
	return ++worker->asked;
}

void st7066u_worker_start(struct st7066u_worker *worker)
{
	spin_lock_irq(&worker->lock);
	worker->running = !worker->ended;
	worker->due = KTIME_MAX;
	ask(worker, true);
	spin_unlock_irq(&worker->lock);
}

/* Stop the worker, and paint what it has not painted yet. */
static void stop(struct st7066u_worker *worker)
{
	bool was_running;

	spin_lock_irq(&worker->lock);
	was_running = worker->running;
	worker->running = false;
	spin_unlock_irq(&worker->lock);
	if (!was_running)
		return;

	hrtimer_cancel(&worker->timer);
	kthread_cancel_work_sync(&worker->work);
	worker->attempt_cpu_ns = st7066u_own_cpu_ns();
	paint(worker);
	st7066u_bus_wait(worker->panel->bus);
}

/* The panel may lose power until st7066u_worker_start(). */
void st7066u_worker_pause(struct st7066u_worker *worker)
{
	stop(worker);
	st7066u_panel_rest(worker->panel);
}

/* Nothing is painted after this. */
void st7066u_worker_end(struct st7066u_worker *worker)
{
	stop(worker);
	spin_lock_irq(&worker->lock);
	worker->ended = true;
	spin_unlock_irq(&worker->lock);
	wake_up_all(&worker->done);
}

/* The screen or the backlight has changed. This may be called from any context. */
void st7066u_worker_kick(struct st7066u_worker *worker)
{
	unsigned long flags;

	spin_lock_irqsave(&worker->lock, flags);
	ask(worker, false);
	spin_unlock_irqrestore(&worker->lock, flags);
}

static bool has_result(struct st7066u_worker *worker, u64 ticket, int *result)
{
	bool over;

	/* A long pause after a failure is not waited out. */
	spin_lock_irq(&worker->lock);
	over = worker->answered >= ticket ||
	       ktime_ms_delta(worker->retry_at, ktime_get()) > RETRY_MS;
	if (over)
		*result = worker->error ? -EIO : 0;
	over |= worker->ended;
	spin_unlock_irq(&worker->lock);
	return over;
}

/* Wait for an attempt to paint all that has been written so far, and say how it went. */
int st7066u_worker_sync(struct st7066u_worker *worker)
{
	int result = -ENODEV;
	u64 ticket;

	spin_lock_irq(&worker->lock);
	ticket = ask(worker, true);
	spin_unlock_irq(&worker->lock);
	return wait_event_killable(worker->done, has_result(worker, ticket, &result)) ?: result;
}

bool st7066u_worker_is_behind(struct st7066u_worker *worker)
{
	bool behind;

	spin_lock_irq(&worker->lock);
	behind = worker->answered != worker->asked || worker->error;
	spin_unlock_irq(&worker->lock);
	return behind;
}
