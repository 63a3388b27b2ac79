#include "client/app/worker_thread.hpp"

namespace raywire {

WorkerThread::WorkerThread()
    : thread_([this] {
          for (;;) {
              std::packaged_task<void()> job = pop();
              if (!job.valid()) {
                  return;
              }
              job();
          }
      }) {}

WorkerThread::~WorkerThread() {
    push({});
}

void WorkerThread::push(std::packaged_task<void()> job) {
    const std::scoped_lock lock(mutex_);
    jobs_.push_back(std::move(job));
    pushed_.notify_one();
}

std::packaged_task<void()> WorkerThread::pop() {
    std::unique_lock lock(mutex_);
    pushed_.wait(lock, [this] { return !jobs_.empty(); });
    std::packaged_task<void()> job = std::move(jobs_.front());
    jobs_.pop_front();
    return job;
}

} // namespace raywire
